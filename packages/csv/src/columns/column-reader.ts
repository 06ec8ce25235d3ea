import { show } from '@foldwise/checks';
import type { Block } from '../records/block.js';
import type { CheckedSchema, DeclaredColumn } from '../schema-types.js';
import type { Facts } from './facts.js';

/** What stands for a missing cell in every type but text, in lower case. */
const MARKERS = ['', 'na', 'n/a', '#n/a', 'nan', 'null', 'none', '\\n'];

export interface ColumnContext {
  readonly column: DeclaredColumn;
  readonly facts: Facts;
  readonly schema: CheckedSchema;
}

/** Why a cell has no value. It is thrown, but it is no `Error`: the table makes that from it. */
export class Refusal {
  constructor(
    readonly column: string,
    readonly cell: string,
    readonly problem: string,
    /** Whether the cell needs a fact that a later row may settle. */
    readonly needsFact: boolean,
  ) {}
}

/** Turns the cells of one column into values. */
export abstract class ColumnReader<T = unknown> {
  protected readonly column: DeclaredColumn;
  protected readonly facts: Facts;
  protected readonly schema: CheckedSchema;
  private readonly markers: readonly string[];
  private readonly longestMarker: number;

  constructor({ column, facts, schema }: ColumnContext) {
    const { missing = [] } = schema.options;
    this.schema = schema;
    this.column = column;
    this.facts = facts;
    const stated = missing.map((marker) => marker.trim().toLowerCase());
    this.markers = column.type === 'text' ? stated : [...MARKERS, ...stated];
    this.longestMarker = this.markers.reduce((most, { length }) => Math.max(most, length), -1);
  }

  /** The value of a cell. It throws a `Refusal` if there is none. */
  abstract read(block: Block, cell: number): T | null;

  /** Settles the facts that a cell on a line shows, if they are not settled yet. */
  observe?(block: Block, cell: number, line: number): void;

  protected isMissing(text: string): boolean {
    return text.length <= this.longestMarker && this.markers.includes(text.toLowerCase());
  }

  /** The value of a missing cell. */
  protected missing(text: string): null {
    if (this.column.isOptional) return null;
    const what = text === '' ? 'the cell is empty' : `${show(text)} marks a missing value`;
    const remedy = `Declare the column as '${this.column.type}?' to get null for it.`;
    throw new Refusal(this.column.name, text, `${what}. ${remedy}`, false);
  }
}

/**
 * A column of any type but text. A subclass reads the plain spelling straight from the bytes in
 * `read`, and leaves every other to `convert`, which decodes the cell and calls `parse`.
 */
export abstract class ParsingReader<T> extends ColumnReader<T> {
  /** The value of the text of a cell that is not missing. */
  protected abstract parse(text: string, isQuoted: boolean): T;

  protected convert(block: Block, cell: number): T | null {
    const text = this.textOf(block, cell);
    return this.isMissing(text) ? this.missing(text) : this.parse(text, block.isQuoted(cell));
  }

  protected textOf(block: Block, cell: number): string {
    return block.cellText(cell).trim();
  }

  /** `problem` goes on from the cell's text, as in "is not a number". */
  protected refuse(text: string, problem: string, needsFact = false): Refusal {
    return new Refusal(this.column.name, text, `${show(text)} ${problem}`, needsFact);
  }

  /** For a cell that does not look like the type at all. */
  protected refuseAsNot(text: string, expected: string): Refusal {
    const remedy =
      'If it marks a missing value, add it to the option missing. ' +
      "Otherwise declare the column as 'text', or leave out bad rows with onBadRow.";
    return this.refuse(text, `is not ${expected}. ${remedy}`);
  }
}

/** The source of a fact that a cell shows. */
export function shownBy(text: string, line: number): string {
  return `${show(text)} on line ${line}`;
}
