import { isDate, isObject, isRecord, symbolKeys } from '../values.js';
import { Lookup } from './lookup.js';

const MAX_DEPTH = 32;

// Each composite value starts with a mark and a size, so no two values spell the same path.
const DATE = Symbol('Date');
const ARRAY = Symbol('array');
const RECORD = Symbol('record');

/** Whether a key compares by value: a Date, an array or a plain object. */
export function isComposite(key: unknown): key is object {
  return isObject(key) && (Array.isArray(key) || isRecord(key) || isDate(key));
}

/** A tree in which keys that are equal by value lead to the same node. */
export class KeyTrie {
  /** The slot of the group whose key ends at this node, or -1. */
  slot = -1;
  private readonly children = new Lookup<KeyTrie>();

  /** The node at the end of `key`, made if need be. `factory` is the one to blame for a bad key. */
  descend(factory: string, key: unknown, depth = 0): KeyTrie {
    if (!isComposite(key)) return this.child(key);
    if (depth === MAX_DEPTH) {
      throw new RangeError(
        `${factory}: a key is cyclic, or nested deeper than ${MAX_DEPTH}. Use an id as the key.`,
      );
    }
    if (Array.isArray(key)) {
      let node = this.child(ARRAY).child(key.length);
      for (let i = 0; i < key.length; i++) node = node.descend(factory, key[i], depth + 1);
      return node;
    }
    if (!isRecord(key)) return this.child(DATE).child((key as Date).getTime());
    const names = sortedNames(key);
    let node = this.child(RECORD).child(names.length);
    for (const name of names) node = node.child(name).descend(factory, key[name], depth + 1);
    return node;
  }

  private child(step: unknown): KeyTrie {
    return this.children.get(step) ?? this.children.add(step, new KeyTrie());
  }
}

function sortedNames(record: object): PropertyKey[] {
  const symbols = symbolKeys(record).sort((a, b) => (String(a) < String(b) ? -1 : 1));
  return [...Object.keys(record).sort(), ...symbols];
}
