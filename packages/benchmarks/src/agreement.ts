/**
 * Whether two contenders gave one answer. A Map equals an object with its entries, in any order,
 * and numbers may differ by the rounding of a plain sum, even one that should be 0.
 */
export function agree(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === 'number' && typeof b === 'number') {
    return Math.abs(a - b) < Math.max(1e-9 * Math.abs(a), 1e-12);
  }
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (Array.isArray(a) || Array.isArray(b)) {
    return (
      Array.isArray(a) &&
      Array.isArray(b) &&
      a.length === b.length &&
      a.every((member, i) => agree(member, b[i]))
    );
  }
  const [left, right] = [new Map(entriesOf(a)), new Map(entriesOf(b))];
  if (left.size !== right.size) return false;
  return [...left].every(([key, value]) => right.has(key) && agree(value, right.get(key)));
}

/** The entries of a Map or an object, by their keys as text. */
export function entriesOf(value: object): [string, unknown][] {
  const entries = Symbol.iterator in value ? (value as Iterable<unknown[]>) : Object.entries(value);
  return Array.from(entries, ([key, member]) => [String(key), member]);
}
