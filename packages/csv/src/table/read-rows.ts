import { show } from '@foldwise/checks';
import { Refusal } from '../columns/column-reader.js';
import { type RowBuilder, rowBuilder } from '../columns/row-builder.js';
import { csvError, type CsvError } from '../errors.js';
import type { Chunk } from '../input/input.js';
import type { Block } from '../records/block.js';
import type { Table } from './table.js';
import { hasWidth, type Width, widthShownBy, wrongWidth } from './width.js';

/** Rows are made this many at a time. With more alive at once, V8 enlarges its young generation. */
const MAX_ROWS = 512;

/** A `Pull` that also yields rows. */
export type RowPull<Row> = Generator<Row[] | undefined, void, Chunk | undefined>;

/**
 * The typed rows of a table, a block at a time. The rows before a bad one come out first, and it is
 * reported only when more are asked for, so a consumer that stops early never hears of it.
 */
export function* readRows<Row>(table: Table, report: (error: CsvError) => void): RowPull<Row> {
  const { origin, schema, format, readers } = table;
  const names = schema.columns.map(({ name }) => name);
  const build = rowBuilder(names, readers, format.layout.positions);

  for (let block = yield* table.read(); block; block = yield* table.read()) {
    const width = format.width ?? widthShownBy(block, 0, format.layout);
    for (let row = 0; row < block.rowCount;) {
      const rows: object[] = [];
      const end = Math.min(row + MAX_ROWS, block.rowCount);
      const refusal = buildRows(block, row, end, width, build, rows);
      row += rows.length;
      if (rows.length > 0) yield rows as Row[];
      if (row === end) continue;

      if (refusal?.needsFact && !table.isSettled) {
        block.retain();
        yield* table.readAhead();
      } else {
        const problem = refusal?.problem ?? wrongWidth(block.width(row), width, format.layout);
        const place = { line: block.line(row++), column: refusal?.column, cell: refusal?.cell };
        report(csvError(origin, place, problem));
      }
    }
  }

  if (table.records.failure) throw table.records.failure;
  const { totals } = table.rows;
  if (totals) {
    const problem =
      `the last row starts with ${show(totals.cell)}, so it seems to hold totals. ` +
      'State footerRows: 1 to leave it out, or footerRows: 0 if it is data.';
    report(csvError(origin, totals, problem));
  }
}

/** Adds rows until `end`, or until one has the wrong width, or a cell whose refusal it returns. */
function buildRows(
  block: Block,
  from: number,
  end: number,
  width: Width,
  build: RowBuilder,
  rows: object[],
): Refusal | undefined {
  try {
    for (let row = from; row < end && hasWidth(block, row, width); row++) {
      rows.push(build(block, block.firstCell(row)));
    }
    return undefined;
  } catch (thrown) {
    if (thrown instanceof Refusal) return thrown;
    throw thrown;
  }
}
