import { isRecord, tagOf } from '@foldwise/checks';

const list = (members) => Array.from(members, sourceOf).join(', ');

/** JavaScript that builds a value. Equal sources mean equal values, in any realm and in one order. */
export function sourceOf(value): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : `${value}`;
  const tag = tagOf(value);
  if (tag === 'Date') return `new Date(${value.getTime()})`;
  if (!isRecord(value) && tag !== 'Array') return `new ${tag}([${list(value)}])`;

  const names = Object.keys(value);
  if (tag === 'Array' && names.join() === [...value.keys()].join()) return `[${list(value)}]`;
  // Only a computed name can make a property `__proto__`.
  const nameOf = (name) => (/^[a-z]\w*$/.test(name) ? name : `[${sourceOf(name)}]`);
  const fields = `{${names.map((name) => `${nameOf(name)}: ${sourceOf(value[name])}`).join(', ')}}`;
  return tag === 'Array' ? `Object.assign(new Array(${value.length}), ${fields})` : fields;
}

export function expectIdentical(actual, expected) {
  expect(sourceOf(actual)).toBe(sourceOf(expected));
}
