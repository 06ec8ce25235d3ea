// What the collectors do, in plain array code that shares nothing with them.

export const itself = (item) => item;

export const isPresent = (value) => value !== null && value !== undefined;

export function isMissing(key) {
  return !isPresent(key) || (typeof key !== 'string' && Number.isNaN(key.valueOf()));
}

/** A stable sort, in which missing keys come last in either direction. */
export function sorted(items, key = itself, sign = 1) {
  const compare = (a, b) => sign * (Number(a > b) - Number(a < b));
  return items
    .filter((item) => !isMissing(key(item)))
    .sort((a, b) => compare(key(a), key(b)))
    .concat(items.filter((item) => isMissing(key(item))));
}

/** The positions of the items, in sorted order. */
export function ranks(items, key = itself, sign = 1) {
  return sorted([...items.keys()], (index) => key(items[index]), sign);
}

/** The items that tie for first place. */
export function ties(items, key = itself, sign = 1) {
  const [best] = sorted(items, key, sign).map(key);
  return items.filter((item) => (isMissing(best) ? true : key(item) === best));
}

/** A text that two grouping keys share if they are equal by value. */
function fingerprint(key) {
  if (typeof key !== 'object' || key === null)
    return `${typeof key} ${JSON.stringify(String(key))}`;
  if ('getTime' in key) return `date ${key.getTime()}`;
  const fields = Object.keys(key).map((name) => `${name}: ${fingerprint(key[name])}`);
  return `${Array.isArray(key)} {${fields.sort()}}`;
}

/** `[key, items]` for each key, in first-seen order. */
export function groups(items, key = itself) {
  const found = new Map();
  for (const item of items) {
    const id = fingerprint(key(item));
    if (!found.has(id)) found.set(id, [key(item), []]);
    found.get(id)[1].push(item);
  }
  return [...found.values()];
}

export function mapOf(entries, summarize = itself) {
  return new Map(entries.map(([key, items]) => [key, summarize(items)]));
}

export function distinct(items, key = itself) {
  return groups(items, key).map(([, [first]]) => first);
}

export function pairs(items, map) {
  return items.slice(1).map((next, i) => map(items[i], next));
}

/** All the items, but of those that pass `test` only `n` for each `key`. */
export function limited(
  items,
  { test = () => true, key = () => 0 },
  n,
  { keep = 'first', by } = {},
) {
  const order = {
    first: [...items.keys()],
    last: [...items.keys()].reverse(),
    least: keep === 'least' && ranks(items, by),
    greatest: keep === 'greatest' && ranks(items, by, -1),
  }[keep];
  const competing = order.filter((index) => test(items[index]));
  const dropped = groups(competing, (index) => key(items[index])).flatMap(([, all]) =>
    all.slice(n),
  );
  return items.filter((_, index) => !dropped.includes(index));
}

/** The exact sum, rounded once, of numbers that have no bit below 2 ** -80. */
export function sum(values) {
  const numbers = values.filter(isPresent);
  const special = numbers.filter((x) => !Number.isFinite(x));
  if (special.length > 0) return special.reduce((a, b) => a + b);
  return Number(numbers.reduce((total, x) => total + BigInt(x * 2 ** 80), 0n)) / 2 ** 80;
}

export function mean(values) {
  const { length } = values.filter(isPresent);
  return length === 0 ? undefined : sum(values) / length;
}

export function chunks(items, n) {
  return items.flatMap((_, i) => (i % n === 0 ? [items.slice(i, i + n)] : []));
}

export function slides(items, n) {
  return items.slice(n - 1).map((_, i) => items.slice(i, i + n));
}

export function prefixes(items) {
  return items.map((_, i) => items.slice(0, i + 1));
}

/** `[key, items]` for each run of neighbours that `groups` would put together. */
export function runs(items, key = (item) => item) {
  const starts = items
    .map((_, i) => i)
    .filter((i) => i === 0 || distinct([items[i - 1], items[i]], key).length === 2);
  return starts.map((start, i) => [key(items[start]), items.slice(start, starts[i + 1])]);
}
