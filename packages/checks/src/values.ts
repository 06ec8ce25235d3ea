// Tests of a value's type. None uses `instanceof`, since values cross realms in Jest and workers.

/** The built-in type of a value, such as `Date` or `Map`. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

/** Whether a value is an object literal, or an object with no prototype. */
export function isRecord(value: unknown): value is Record<PropertyKey, unknown> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return (
    prototype === Object.prototype ||
    prototype === null ||
    (Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf'))
  );
}

/** Whether a key compares by value: a Date, an array or a plain object. */
export function isComposite(key: unknown): key is object {
  return isObject(key) && (Array.isArray(key) || isRecord(key) || isDate(key));
}

export function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | undefined)?.[name] === 'function';
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return hasMethod(value, Symbol.iterator);
}

export function looksLikeCollector(value: unknown): boolean {
  return hasMethod(value, 'supplier') && hasMethod(value, 'accumulator');
}

export function looksLikeGatherer(value: unknown): boolean {
  return hasMethod(value, 'initializer') && hasMethod(value, 'integrator');
}

/** The keys of an object's own enumerable properties that are symbols. */
export function symbolKeys(value: object): symbol[] {
  return Object.getOwnPropertySymbols(value).filter((symbol) =>
    Object.prototype.propertyIsEnumerable.call(value, symbol),
  );
}

/** The keys of an object's own enumerable properties, symbols included. */
export function ownKeys(value: object): (string | symbol)[] {
  return [...Object.keys(value), ...symbolKeys(value)];
}

/** The name of an object's class, for a message. */
export function className(value: object): string {
  return (value as { constructor?: { name?: string } }).constructor?.name || tagOf(value);
}

export function identity<T>(value: T): T {
  return value;
}
