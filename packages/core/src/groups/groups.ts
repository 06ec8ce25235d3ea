import { checkLength } from '@foldwise/checks';
import { cellsOf } from '../description/cells.js';
import type { Description } from '../description/description.js';
import type { Field, Rows } from '../description/wiring.js';
import { KeyTable } from '../keys/key-table.js';
import type { Layout } from './layout.js';

/** The state of a grouping: a row for each key, in first-seen order. */
export class Groups<K> implements Rows {
  readonly table: KeyTable<K>;
  /** How many groups there are. */
  size = 0;
  readonly cells = cellsOf([]);
  overflow: unknown[] | undefined;
  readonly states: unknown[] = [];
  readonly #factory: string;
  readonly #layout: Layout;
  readonly #root: Field<Description>;

  /** `root` is the downstream, as placed in `layout`. `factory` is the one to blame for a bad key. */
  constructor(factory: string, layout: Layout, root: Field<Description>) {
    this.table = new KeyTable(factory);
    this.#factory = factory;
    this.#layout = layout;
    this.#root = root;
  }

  /** The downstream's state for a group. */
  stateAt(slot: number): unknown {
    return this.#root.read(this, slot);
  }

  /** Gives an item to a slot's group. A group whose first item throws never comes to be. */
  add(slot: number, item: unknown): void {
    const isNew = slot === this.size;
    try {
      if (isNew) this.open();
      this.#root.add(this, slot, item);
    } catch (error) {
      if (isNew) this.abandon(slot);
      throw error;
    }
  }

  /** Makes the group of the table's newest key. */
  open(): void {
    const { parts } = this.#layout;
    // The row exists before any callback runs, since a callback may itself add items.
    const at = this.#addRow() * parts.length;
    for (let i = 0; i < parts.length; i++) this.states[at + i] = parts[i].supplier();
  }

  /** Forgets a group that has just been opened, unless a callback has opened more since. */
  abandon(slot: number): void {
    if (slot !== this.size - 1) return;
    const { blank, parts } = this.#layout;
    this.table.dropLast();
    this.cells.length = --this.size * blank.length;
    this.overflow?.splice(this.cells.length);
    this.states.splice(this.size * parts.length);
  }

  /** Takes in a state of the downstream, as a new group or after the state that `key` has. */
  merge(key: K, state: unknown, combine: (left: unknown, right: unknown) => unknown): void {
    const slot = this.table.slotOf(key);
    if (slot === this.size) this.#addRow();
    else state = combine(this.stateAt(slot), state);
    this.#root.write(this, slot, state);
  }

  #addRow(): number {
    const { blank, parts } = this.#layout;
    const slot = this.size++;
    checkLength(this.#factory, this.size * Math.max(blank.length, parts.length));
    for (let i = 0; i < blank.length; i++) this.cells.push(blank[i]);
    return slot;
  }
}
