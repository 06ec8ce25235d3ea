import { format, formatLog } from '../../format.js';
import type { Table } from '../protocol.js';

export type Row = Readonly<Record<string, unknown>>;

const MAX_ROWS = 100;
const MAX_COLUMNS = 30;
const MAX_CELL_LENGTH = 200;

/** The arguments of `console.log` as a table, if the last is an array of plain objects. */
export function tableOf(values: readonly unknown[]): Table | undefined {
  const all = values.at(-1);
  if (!Array.isArray(all)) return undefined;
  const rows: unknown[] = [...all.slice(0, MAX_ROWS)];
  if (!rows.every(isRow)) return undefined;
  const names = [...new Set(rows.flatMap(Object.keys))];
  if (names.length === 0 || names.length > MAX_COLUMNS) return undefined;
  return {
    caption: shortened(formatLog(values.slice(0, -1))),
    columns: names.map((name) => ({
      name,
      isNumeric: rows.some((row) => ['number', 'bigint'].includes(typeof row[name])),
    })),
    rows: rows.map((row) => names.map((name) => (Object.hasOwn(row, name) ? cell(row[name]) : ''))),
    rowCount: all.length,
  };
}

export function isRow(value: unknown): value is Row {
  const isObject = typeof value === 'object' && value !== null;
  return isObject && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** A string keeps its quotes only where it could pass for something else. */
function cell(value: unknown): string {
  const isClear = typeof value === 'string' && Number.isNaN(Number(value));
  return shortened(isClear ? value : format(value, { width: Infinity, maxMembers: 8 }));
}

function shortened(text: string): string {
  return text.length > MAX_CELL_LENGTH ? `${text.slice(0, MAX_CELL_LENGTH)}...` : text;
}
