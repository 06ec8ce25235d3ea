import { isComposite, isObject, show } from '@foldwise/checks';
import { CompositeTable } from './composite-table.js';
import { warnOfEqualInstances } from './equal-instances.js';
import { Lookup } from './lookup.js';
import { putInMap } from './put-in-map.js';

/**
 * Gives each key a slot, counting from 0 in first-seen order. Primitives compare as in a `Map`;
 * Dates, arrays and plain objects by value; class instances by identity.
 */
export class KeyTable<K> {
  /** The first key seen of each slot. */
  readonly keys: K[] = [];
  /** An array that was looked up and did not become a key, so that `byMembers` can use it again. */
  spareKey: unknown[] | undefined;
  readonly #simple: Lookup;
  #composite: CompositeTable | undefined;
  readonly #factory: string;

  /** `factory` is the one to blame for a bad key. */
  constructor(factory: string) {
    this.#simple = new Lookup(factory);
    this.#factory = factory;
  }

  /** Whether some key compares by value. */
  get hasComposites(): boolean {
    return this.keys.length > this.#simple.map.size;
  }

  /** The slot of the key, or -1. */
  find(key: K): number {
    return (isComposite(key) ? this.#composite?.slotOf(key, -1) : this.#simple.get(key)) ?? -1;
  }

  /** The slot of the key. A new key takes the next one. */
  slotOf(key: K): number {
    if (!isComposite(key)) return this.#simple.get(key) ?? this.#addSimple(key);
    const slot = this.#composites().slotOf(key, this.keys.length);
    if (slot === this.keys.length) this.#addComposite(key);
    return slot;
  }

  /** The slot of a key that has often been seen. For any other, `slotOf` must be asked. */
  cachedSlotOf(key: K): number | undefined {
    return this.#simple.cached(key);
  }

  /** The slot of a key that is a pair of these primitives, or -1. It needs no array. */
  findPair(first: unknown, second: unknown): number {
    return this.#composites().slotOfPair(first, second, -1);
  }

  /** Forgets the key that was added last. */
  dropLast(): void {
    const key = this.keys.pop();
    if (isComposite(key)) this.#composite?.dropLast(key);
    else this.#simple.delete(key);
  }

  /** Puts each key with its slot's value in `map`, whatever the map's own `set` would do. */
  fill<M extends Map<K, V>, V>(map: M, valueAt: (slot: number) => V): M {
    const { keys } = this;
    for (let slot = 0; slot < keys.length; slot++) {
      putInMap(this.#factory, map, keys[slot], valueAt(slot));
      if (map.size <= slot) throw this.#changed(keys[slot]);
    }
    return map;
  }

  /** As `fill`, in the table's own `Map`, where no key is composite. The table is then unusable. */
  intoMap<V>(valueAt: (slot: number) => V): Map<K, V> {
    return this.fill(this.#simple.map as Map<unknown, unknown> as Map<K, V>, valueAt);
  }

  #addSimple(key: K): number {
    const slot = this.#simple.add(key, this.keys.length);
    // As in a `Map`, -0 becomes 0.
    this.keys.push(key === 0 ? (0 as K) : key);
    if (isObject(key)) warnOfEqualInstances(this.#factory, this.keys);
    return slot;
  }

  #composites(): CompositeTable {
    return (this.#composite ??= new CompositeTable(this.#factory));
  }

  #addComposite(key: K): void {
    const { keys } = this;
    keys.push(key);
    if (keys.length > 1 && keys[keys.length - 2] === key) {
      this.dropLast();
      throw this.#changed(key);
    }
    if (this.#composite?.encoder.hasInstances) warnOfEqualInstances(this.#factory, keys);
  }

  /** The error for an object that has two slots. */
  #changed(key: K): TypeError {
    return new TypeError(
      `${this.#factory}: the key ${show(key)} was changed after it was used. ` +
        'Return a new object for each key.',
    );
  }
}
