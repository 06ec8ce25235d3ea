// What can be seen of an object from outside. As in core, nothing here relies on `instanceof`.

import { hasMethod, isRecord, symbolKeys } from '@foldwise/checks';

/** The keys of an object's own enumerable properties, other than the indices of an array. */
export function fieldKeys(value: object): (string | symbol)[] {
  if (Array.isArray(value)) {
    return Object.values(value).length === value.length
      ? []
      : Object.keys(value).filter((key) => !/^\d+$/.test(key));
  }
  return Object.getOwnPropertySymbols(value).length === 0
    ? Object.keys(value)
    : [...Object.keys(value), ...symbolKeys(value)];
}

/** Whether an object is a real Map or Set, whatever its class or tag says. */
export function collectionKind(value: object): 'Map' | 'Set' | undefined {
  if (!hasMethod(value, 'has')) return undefined;
  const [kind, { has }] = hasMethod(value, 'get')
    ? (['Map', Map.prototype] as const)
    : (['Set', Set.prototype] as const);
  return quietly(() => Reflect.apply(has, value, [0])) === undefined ? undefined : kind;
}

/** The bytes of a buffer or of a view of one. */
export function bytesOf(value: object, tag: string): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  return tag === 'ArrayBuffer' ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** The names of the getters that an instance has from its classes. */
export function gettersOf(value: object): string[] {
  const getters: string[] = [];
  if (isRecord(value)) return getters;
  let owner = Object.getPrototypeOf(value) as object;
  for (; Object.getPrototypeOf(owner) !== null; owner = Object.getPrototypeOf(owner) as object) {
    for (const key of Object.getOwnPropertyNames(owner)) {
      if (Object.getOwnPropertyDescriptor(owner, key)?.get) getters.push(key);
    }
  }
  return getters;
}

export function readQuietly(value: object, key: PropertyKey): unknown {
  return quietly(() => Reflect.get(value, key));
}

/** What `read` gives, or `undefined` if it throws: a value that will not be read shows nothing. */
export function quietly<V>(read: () => V): V | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
