import type { Chart } from '../protocol.js';
import { isRow, type Row } from './table.js';

const MAX_BARS = 2000;
const MAX_CHARTS = 4;

/** The labels that `periodOf` gives, from a year down to an hour. */
const PERIOD = /^\d{4}(-Q\d|-\d\d(-\d\d(T\d\d:\d\d\S*)?)?)?$/;

/** A chart for each numeric field of some rows, if each row is a different bin or period. */
export function chartsOf(rows: unknown): Chart[] {
  if (!Array.isArray(rows) || rows.length > MAX_BARS) return [];
  const bars = Array.from(rows, barOf);
  if (!bars.every((bar) => bar !== undefined)) return [];
  const labels = bars.map(({ label }) => label);
  if (new Set(labels).size < labels.length) return [];

  const fields = [...new Set(bars.flatMap(({ figures }) => Object.keys(figures)))];
  return fields
    .map((field) => ({ field, labels, heights: bars.map(({ figures }) => finite(figures[field])) }))
    .filter(({ heights }) => heights.some((height) => height !== undefined))
    .slice(0, MAX_CHARTS);
}

/** A bin has `from` and `to`. A period is the first field of its row, under any name. */
function barOf(row: unknown): { label: string; figures: Row } | undefined {
  if (!isRow(row)) return undefined;
  const { from, to, ...others } = row;
  const figures = isRow(others.result) ? others.result : others;
  if (typeof from === 'number' && typeof to === 'number') {
    return { label: `${from} to ${to}`, figures };
  }
  const [first] = Object.values(row);
  return typeof first === 'string' && PERIOD.test(first) ? { label: first, figures } : undefined;
}

function finite(value: unknown): number | undefined {
  return Number.isFinite(value) ? (value as number) : undefined;
}
