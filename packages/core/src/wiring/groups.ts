import { cellsOf } from '../description/cells.js';
import { KeyTable } from '../keys/key-table.js';
import type { Layout, Rows } from './layout.js';

/** The state of a grouping: a row for each key, in first-seen order. */
export class Groups<K> implements Rows {
  readonly table: KeyTable<K>;
  /** How many groups there are. */
  size = 0;
  readonly cells = cellsOf([]);
  aside: unknown[] | undefined;
  readonly states: unknown[] = [];
  readonly #layout: Layout;

  /** `factory` is the one to blame for a bad key. */
  constructor(factory: string, layout: Layout) {
    this.table = new KeyTable(factory);
    this.#layout = layout;
  }

  /** The downstream's state for a group. */
  stateAt(slot: number): unknown {
    return this.#layout.root.read(this, slot);
  }

  /** Gives an item to the group of `key`. */
  add(key: K, item: unknown): void {
    const slot = this.table.slotOf(key);
    if (slot === this.size) this.open(item);
    else this.#layout.root.add(this, slot, item);
  }

  /** Makes the group of the table's newest key, with its first item. If that throws, it is gone. */
  open(item: unknown): void {
    const { root, suppliers } = this.#layout;
    // The row exists before any callback runs, since a callback may itself add items.
    const slot = this.#addRow();
    try {
      for (let i = 0; i < suppliers.length; i++) {
        this.states[slot * suppliers.length + i] = suppliers[i]();
      }
      root.add(this, slot, item);
    } catch (error) {
      if (slot === this.size - 1) this.#dropRow();
      throw error;
    }
  }

  /** Takes in a state of the downstream, as a new group or after the state that `key` has. */
  merge(key: K, state: unknown, combine: (left: unknown, right: unknown) => unknown): void {
    const slot = this.table.slotOf(key);
    if (slot === this.size) this.#addRow();
    else state = combine(this.stateAt(slot), state);
    this.#layout.root.write(this, slot, state);
  }

  #addRow(): number {
    const { blank } = this.#layout;
    for (let i = 0; i < blank.length; i++) this.cells.push(blank[i]);
    return this.size++;
  }

  #dropRow(): void {
    const { blank, suppliers } = this.#layout;
    this.table.dropLast();
    this.cells.length = --this.size * blank.length;
    this.aside?.splice(this.cells.length);
    this.states.splice(this.size * suppliers.length);
  }
}
