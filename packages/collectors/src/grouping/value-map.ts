import { isComposite } from '@foldwise/checks';
import { KeyTable } from '@foldwise/core/internal';

/** A `Map` in which Dates, arrays and plain objects as keys compare by value. */
export class ValueMap<K, V> extends Map<K, V> {
  /** Each composite key ever held, by value. It is built when one is first asked for. */
  #index: KeyTable<K> | undefined;

  constructor() {
    super();
    // Jest and Vitest tell a Map by its `constructor`. Own methods on a plain Map would satisfy
    // them too, but Vue takes `has` from the prototype. A static block would be in every bundle.
    new.target.prototype.constructor = Map;
  }

  override get(key: K): V | undefined {
    return super.get(this.#held(key));
  }

  override has(key: K): boolean {
    return super.has(this.#held(key));
  }

  override set(key: K, value: V): this {
    const held = this.#held(key);
    if (isComposite(held)) this.#index?.slotOf(held);
    return super.set(held, value);
  }

  override delete(key: K): boolean {
    return super.delete(this.#held(key));
  }

  /** The key under which one that equals `key` is held. */
  #held(key: K): K {
    if (!isComposite(key) || super.has(key)) return key;
    if (!this.#index) {
      this.#index = new KeyTable('Map');
      for (const held of super.keys()) if (isComposite(held)) this.#index.slotOf(held);
    }
    const slot = this.#index.find(key);
    return slot < 0 ? key : this.#index.keys[slot];
  }
}

/** Each slot's value, by key: a plain `Map` unless some key must compare by value. */
export function mapOf<K, V>(table: KeyTable<K>, valueAt: (slot: number) => V): Map<K, V> {
  return table.fill(table.hasComposites ? new ValueMap<K, V>() : new Map<K, V>(), valueAt);
}
