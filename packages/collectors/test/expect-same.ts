/** With each Map as its entries, since Jest's equality would ignore their order. */
function ordered(value) {
  if (typeof value !== 'object' || value === null) return value;
  if ('getTime' in value) return { time: value.getTime() };
  if ('has' in value) return { entries: [...value].map(ordered) };
  return Array.isArray(value) ? value.map(ordered) : { fields: Object.entries(value).map(ordered) };
}

export function expectSame(actual, expected) {
  expect(ordered(actual)).toEqual(ordered(expected));
}
