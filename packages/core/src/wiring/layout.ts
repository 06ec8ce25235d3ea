// Where the state of a grouping's downstream lies in each group's row. The branches of a tee lie
// side by side: numeric leaves in cells, and every other state in a column of its own.

import type { CellForm, Cells } from '../description/cells.js';
import {
  type Callback,
  type Description,
  offer,
  type Passing,
} from '../description/description.js';

/** The rows of all groups, end to end. */
export interface Rows extends Cells {
  readonly states: unknown[];
}

/** One part of the downstream, and where its state lies. */
export type Field = Access &
  (
    | { kind: 'cells'; offset: number; form: CellForm; callbacks: readonly Callback[] }
    | { kind: 'state'; offset: number; part: Description }
    | { kind: 'passing'; wiring: Passing; fields: readonly Field[] }
  );

interface Access {
  /** Gives an item to this part, in the row of one group. */
  readonly add: (rows: Rows, slot: number, item: unknown) => unknown;
  /** The state, in the form that the part's own members take. */
  readonly read: (rows: Rows, slot: number) => unknown;
  readonly write: (rows: Rows, slot: number, state: unknown) => void;
}

export class Layout {
  /** The cells of a new row. */
  readonly blank: number[] = [];
  /** What makes each of a new row's other states. */
  readonly suppliers: (() => unknown)[] = [];
  readonly root: Field;

  constructor(downstream: Description) {
    this.root = this.place(downstream);
  }

  private place(part: Description): Field {
    const { wiring } = part;
    // `isDone` must see the state whole.
    if (part.isDone) return this.placeState(part);
    switch (wiring.kind) {
      case 'map':
      case 'filter':
        return through(wiring, this.place(wiring.downstream));
      case 'branch':
        return across(
          wiring,
          wiring.branches.map((branch) => this.place(branch)),
        );
      case 'leaf':
        return wiring.cells
          ? this.placeCells(wiring.cells, wiring.callbacks)
          : this.placeState(part);
      default:
        return this.placeState(part);
    }
  }

  private placeCells(form: CellForm, callbacks: readonly Callback[]): Field {
    const { blank } = this;
    const offset = blank.length;
    blank.push(...form.blank);
    const { read, write } = form;
    const add = form.add as Callback;
    const [first, second, third] = callbacks;
    return {
      kind: 'cells',
      offset,
      form,
      callbacks,
      add: (rows, slot, item) =>
        add(rows, slot * blank.length + offset, item, first, second, third),
      read: (rows, slot) => read(rows, slot * blank.length + offset),
      write: (rows, slot, state) => write(rows, slot * blank.length + offset, state),
    };
  }

  private placeState(part: Description): Field {
    const { suppliers } = this;
    const offset = suppliers.push(part.supplier) - 1;
    return {
      kind: 'state',
      offset,
      part,
      add({ states }, slot, item) {
        const at = slot * suppliers.length + offset;
        states[at] = offer(part, states[at], item);
      },
      read: ({ states }, slot) => states[slot * suppliers.length + offset],
      write: ({ states }, slot, state) => (states[slot * suppliers.length + offset] = state),
    };
  }
}

function through(wiring: Passing & { kind: 'map' | 'filter' }, field: Field): Field {
  const { add, read, write } = field;
  const callback = wiring.kind === 'map' ? wiring.map : wiring.test;
  return {
    kind: 'passing',
    wiring,
    fields: [field],
    add:
      wiring.kind === 'map'
        ? (rows, slot, item) => add(rows, slot, callback(item))
        : (rows, slot, item) => callback(item) && add(rows, slot, item),
    read,
    write,
  };
}

function across(wiring: Passing & { kind: 'branch' }, fields: readonly Field[]): Field {
  const { tests } = wiring;
  return {
    kind: 'passing',
    wiring,
    fields,
    add(rows, slot, item) {
      if (!tests) for (let i = 0; i < fields.length; i++) fields[i].add(rows, slot, item);
      else fields.find((_, i) => tests[i](item))?.add(rows, slot, item);
    },
    read: (rows, slot) => fields.map((field) => field.read(rows, slot)),
    write(rows, slot, states) {
      fields.forEach((field, i) => field.write(rows, slot, (states as unknown[])[i]));
    },
  };
}
