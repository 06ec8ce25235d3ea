import { show } from '@foldwise/checks';
import { isComposite, KeyTrie } from './key-trie.js';
import { Lookup } from './lookup.js';

/**
 * A state for each key, in first-seen order. Primitives compare as in a `Map`; Dates, arrays and
 * plain objects by value; class instances by identity.
 */
export class Groups<K, S> {
  /** A group's slot is its index here. */
  readonly states: S[] = [];
  /** The first key seen of each group, by identity, and its slot. */
  readonly slots = new Lookup<number>();
  /** The slots of the composite keys, by value, once there is one. */
  trie: KeyTrie | undefined;

  /** `factory` is the one to blame for a bad key. */
  constructor(private readonly factory: string) {}

  /** The key of each slot, in a new array. */
  keys(): K[] {
    return [...this.slots.map.keys()] as K[];
  }

  /** The slot of the key's group, or -1. */
  find(key: K): number {
    if (isComposite(key)) return this.trie?.find(key) ?? -1;
    return this.slots.get(key) ?? -1;
  }

  /** Adds a group for a key that `find` did not find. */
  add(key: K, state: S): void {
    const slot = this.states.length;
    if (isComposite(key)) {
      if (this.slots.get(key) !== undefined) {
        throw new TypeError(
          `${this.factory}: the key ${show(key)} was changed after it was used. ` +
            'Return a new object for each key.',
        );
      }
      (this.trie ??= new KeyTrie(this.factory)).add(key, slot);
    }
    this.slots.add(key, slot);
    this.states.push(state);
  }

  /** Adds a group, or combines `state` into the one that has its key. */
  merge(key: K, state: S, combine: (left: S, right: S, key: K) => S): this {
    const slot = this.find(key);
    if (slot < 0) this.add(key, state);
    else this.states[slot] = combine(this.states[slot], state, key);
    return this;
  }

  /** Merges in every group of `right`, in order. */
  mergeAll(right: Groups<K, S>, combine: (left: S, right: S, key: K) => S): this {
    right.slots.map.forEach((slot, key) => this.merge(key as K, right.states[slot], combine));
    return this;
  }

  /** Each group's result by key identity, in the index's own `Map`. The groups are then unusable. */
  intoMap<V>(finish: (state: S) => V): Map<K, V> {
    const map = this.slots.map as Map<K, unknown>;
    map.forEach((slot, key) => map.set(key, finish(this.states[slot as number])));
    return map as Map<K, V>;
  }
}
