// Where the state of a grouping's downstream lies in each group's row. The branches of a tee lie
// side by side: numeric leaves in cells, and every other state in a column of its own.

import { type Description, offerTo } from '../description/description.js';
import type { CellAddress, Field, Placer } from '../description/wiring.js';

export class Layout implements Placer<Description> {
  /** The cells of a new row. */
  readonly blank: number[] = [];
  /** The parts that have a column of their own. */
  readonly parts: Description[] = [];

  place(part: Description): Field<Description> {
    // `isDone` must see the state whole.
    return (!part.isDone && part.wiring.place?.(this, part)) || this.placeWhole(part);
  }

  addCells(...numbers: number[]): CellAddress {
    const { blank } = this;
    const offset = blank.length;
    blank.push(...numbers);
    // The width of a row is not known until every part has been placed.
    return {
      indexIn: (slot) => slot * blank.length + offset,
      indexInCode: (slot) => `${slot} * ${blank.length} + ${offset}`,
    };
  }

  placeWhole(part: Description): Field<Description> {
    const { parts } = this;
    const offset = parts.push(part) - 1;
    const offer = offerTo(part);
    return {
      add({ states }, slot, item) {
        const at = slot * parts.length + offset;
        states[at] = offer(states[at], item);
      },
      addInCode: (code, rows, slot, item) =>
        code.offer(part, `${rows}.states[${slot} * ${parts.length} + ${offset}]`, item),
      read: ({ states }, slot) => states[slot * parts.length + offset],
      write: ({ states }, slot, state) => (states[slot * parts.length + offset] = state),
    };
  }
}
