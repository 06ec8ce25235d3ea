import { show } from '../show.js';
import { isComposite, KeyTrie } from './key-trie.js';
import { Lookup } from './lookup.js';

/**
 * A state for each key, in first-seen order. Primitives compare as in a `Map`; Dates, arrays and
 * plain objects by value; class instances by identity.
 */
export class Groups<K, S> {
  /** The first key seen of each group. A group's slot is its index here and in `states`. */
  readonly keys: K[] = [];
  readonly states: S[] = [];
  /** The slots of `keys`, by identity. */
  private readonly slots = new Lookup<number>();
  /** The slots of the composite keys, by value. */
  private trie: KeyTrie | undefined = undefined;

  /** `factory` is the one to blame for a bad key. */
  constructor(private readonly factory: string) {}

  get hasCompositeKeys(): boolean {
    return this.trie !== undefined;
  }

  /** The slot of the key's group, or -1. */
  find(key: K): number {
    if (typeof key === 'object' && isComposite(key)) return this.trie?.find(key) ?? -1;
    return this.slots.get(key) ?? -1;
  }

  /** Adds a group for a key that `find` did not find. */
  add(key: K, state: S): void {
    const slot = this.keys.length;
    if (isComposite(key)) {
      if (this.slots.get(key) !== undefined) throw this.changedKey(key);
      (this.trie ??= new KeyTrie(this.factory)).add(key, slot);
    }
    this.slots.add(key, slot);
    this.keys.push((key === 0 ? 0 : key) as K); // -0 becomes 0, as in a Map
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
  mergeAll({ keys, states }: Groups<K, S>, combine: (left: S, right: S, key: K) => S): this {
    for (let slot = 0; slot < keys.length; slot++) this.merge(keys[slot], states[slot], combine);
    return this;
  }

  /** Each group's result by key identity, in the index's own `Map`. The groups are then unusable. */
  intoMap<V>(finish: (state: S) => V): Map<K, V> {
    const { keys, states } = this;
    const map = (this.slots.map ?? new Map()) as Map<K, V>;
    for (let slot = 0; slot < keys.length; slot++) map.set(keys[slot], finish(states[slot]));
    return map;
  }

  private changedKey(key: K): TypeError {
    return new TypeError(
      `${this.factory}: the key ${show(key)} was changed after it was used. ` +
        'Return a new object for each key.',
    );
  }
}
