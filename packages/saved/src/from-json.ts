// The text may come from anywhere. So nothing here takes a size from a number in it, or assigns to
// a name in it that an object inherits.

import { show } from '@foldwise/checks';
import { HOLE, MARK, MAX_DEPTH, TYPED_ARRAYS } from './tags.js';

type Builder = (members: unknown[]) => unknown;

/** What each tag makes of the members that follow it. */
const BUILDERS = new Map<unknown, Builder>([
  ['~Object', (members) => withFields({}, members)],
  ['~Array', ([array, ...fields]) => arrayWithFields(array, fields)],
  ['~Map', mapOf],
  ['~Set', (members) => new Set(members)],
  ['~Date', ([time]) => (typeof time === 'number' ? new Date(time) : unexpected(time))],
  ...TYPED_ARRAYS.map((name): [string, Builder] => [
    MARK + name,
    (members) => new (globalThis[name as never] as new (members: unknown[]) => unknown)(members),
  ]),
]);

/** The plain data that `toJson` was given, from its parsed text, which is used up. */
export function fromJson(json: unknown, depth = 0): unknown {
  if (typeof json === 'string') return json.startsWith(MARK) ? readLiteral(json) : json;
  // The checksum cannot tell -0 from 0.
  if (typeof json === 'number') return json + 0;
  if (typeof json === 'boolean' || json === null) return json;
  if (!Array.isArray(json)) return unexpected(json);
  if (depth === MAX_DEPTH) throw new RangeError(`it is nested deeper than ${MAX_DEPTH}`);

  const build = BUILDERS.get(json[0]);
  const members: unknown[] = build ? json.slice(1) : json;
  for (let i = 0; i < members.length; i++) {
    if (members[i] === HOLE && !build) delete members[i];
    else members[i] = fromJson(members[i], depth + 1);
  }
  return build ? build(members) : members;
}

function readLiteral(json: string): unknown {
  const literal = json.slice(MARK.length);
  if (literal === 'undefined') return undefined;
  if (literal.startsWith('"')) return JSON.parse(literal);
  if (literal.endsWith('n')) return BigInt(literal.slice(0, -1));
  const number = Number(literal);
  return Number.isNaN(number) && literal !== 'NaN' ? unexpected(json) : number;
}

function mapOf(members: unknown[]): Map<unknown, unknown> {
  const map = new Map<unknown, unknown>();
  forEachPair(members, (key, value) => map.set(key, value));
  return map;
}

function withFields(object: object, members: unknown[]): object {
  forEachPair(members, (name, value) => {
    if (typeof name !== 'string') unexpected(name);
    if (!(name in object)) (object as Record<string, unknown>)[name] = value;
    else
      Object.defineProperty(object, name, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
  });
  return object;
}

function arrayWithFields(array: unknown, fields: unknown[]): object {
  if (!Array.isArray(array)) return unexpected(array);
  const { length } = array;
  withFields(array, fields);
  // A name that is an index would have made it longer.
  return array.length === length ? array : unexpected(fields);
}

function forEachPair(members: unknown[], take: (first: unknown, second: unknown) => void): void {
  if (members.length % 2 > 0) unexpected(members.at(-1));
  for (let i = 0; i < members.length; i += 2) take(members[i], members[i + 1]);
}

function unexpected(value: unknown): never {
  throw new TypeError(`${show(value)} is out of place`);
}
