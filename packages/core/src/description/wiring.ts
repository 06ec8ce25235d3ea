import type { Cells } from './cells.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a description erases the state's type */
export type State = any;
export type Callback = (...values: any[]) => any;
/* eslint-enable @typescript-eslint/no-explicit-any */

/**
 * How an accumulator is written out as code, and how its state lies in a grouping's row. Each
 * combinator brings its own, so a bundle has only those that it uses. `Part` is a description.
 */
export interface Wiring<Part> {
  /** The states that this one is made of: it is its one part's, or has an array or rows of them. */
  readonly holds?: { readonly as: 'is' | 'array' | 'rows'; readonly parts: readonly Part[] };
  /** Statements that take in `item`, and leave the new state in the variable `state`. */
  readonly add: (code: Code<Part>, state: string, item: string) => string;
  /** An expression that does the work of `isDone`. By default, that is called. */
  readonly isDone?: (code: Code<Part>, state: string) => string;
  /** Spreads the state of `part`, whose wiring this is, over a row. By default, it lies whole. */
  readonly place?: (row: Placer<Part>, part: Part) => Field<Part> | undefined;
}

/** A program that is being written. Its text has fixed fragments and these names, and no other. */
export interface Code<Part> {
  /** A new name for a variable. */
  local(): string;
  /** The name of a value that is passed to the program. */
  constant(value: unknown): string;
  /** An expression: the call of `callback`, from a site of its own. */
  call(callback: Callback, ...args: string[]): string;
  /** An expression: a method of `owner`, ready to be called. */
  method<O>(owner: O, name: keyof O & string): string;
  /** Puts statements before the first item. */
  prepare(statements: string): void;
  /** Statements that give `item` to `part`, and leave its new state in the variable `state`. */
  add(part: Part, state: string, item: string): string;
  /** Statements that give `item` to `part`, unless it is done, where its state is at `place`. */
  offer(part: Part, place: string, item: string): string;
  /** An expression: whether `part` is done with `state`. */
  isDone(part: Part, state: string): string;
}

/** The rows of all groups, end to end. */
export interface Rows extends Cells {
  readonly states: unknown[];
}

/** Gives out the room in a row. */
export interface Placer<Part> {
  /** Places a part as its own wiring asks. */
  place(part: Part): Field<Part>;
  /** Places a state in a column of its own. */
  placeWhole(part: Part): Field<Part>;
  /** Adds cells to every row, which start as `blank`. It gives the address of the first. */
  addCells(...blank: number[]): CellAddress;
}

/** Where a cell lies among those of all rows. */
export interface CellAddress {
  readonly indexIn: (slot: number) => number;
  /** An expression for the same. */
  readonly indexInCode: (slot: string) => string;
}

/** One part of a grouping's downstream, in the row of each group. */
export interface Field<Part> {
  readonly add: (rows: Rows, slot: number, item: unknown) => unknown;
  /** Statements that do what `add` does. */
  readonly addInCode: (code: Code<Part>, rows: string, slot: string, item: string) => string;
  /** The state, in the form that the part's own members take. */
  readonly read: (rows: Rows, slot: number) => unknown;
  readonly write: (rows: Rows, slot: number, state: unknown) => void;
}
