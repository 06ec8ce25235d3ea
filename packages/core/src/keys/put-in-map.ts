import { MAX_KEYS, tooManyKeys } from '@foldwise/checks';

/** Sets a key, whatever the map's own `set` would do. `factory` is the one to blame for a full map. */
export function putInMap<K, V>(factory: string, map: Map<K, V>, key: K, value: V): void {
  try {
    Map.prototype.set.call(map, key, value);
  } catch (error) {
    throw map.size < MAX_KEYS ? error : tooManyKeys(factory);
  }
}
