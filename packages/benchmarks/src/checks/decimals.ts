import Big from 'big.js';
import { Decimal } from 'decimal.js';
import { collect, summingDecimal } from 'foldwise';
import { makeRows } from '../rows.js';
import { timeInTurns } from '../timing.js';
import type { Check } from './check.js';

type Line = { readonly amount: number | string };

const WAYS: Record<string, (lines: Line[]) => string> = {
  'foldwise, `summingDecimal`': (lines) =>
    collect(
      lines,
      summingDecimal((line) => line.amount, { as: 'string' }),
    ),
  'big.js': (lines) => lines.reduce((sum, line) => sum.plus(line.amount), Big(0)).toFixed(2),
  'decimal.js': (lines) =>
    lines.reduce((sum, line) => sum.plus(line.amount), new Decimal(0)).toFixed(2),
};

export const decimalSums: Check[] = [
  sumOf('strings', (amount) => amount.toFixed(2)),
  sumOf('numbers', (amount) => amount),
];

function sumOf(kind: string, written: (amount: number) => number | string): Check {
  return {
    name: `\`summingDecimal\` of ${kind}, against big.js and decimal.js`,
    method: `200,000 prices with two decimals, as ${kind}: the time of the faster library, over that of \`summingDecimal\`.`,
    atLeast: 2,
    measure() {
      const lines = makeRows(200_000).map((row) => ({ amount: written(row.amount) }));
      const ways = Object.values(WAYS).map((way) => () => way(lines));
      if (new Set(ways.map((way) => way())).size > 1) throw new Error('The sums disagree');
      const ms = timeInTurns(ways, 2);
      return {
        value: Math.min(...ms.slice(1)) / ms[0],
        figures: Object.keys(WAYS).map((name, i) => ({ name, value: ms[i], unit: 'ms' })),
      };
    },
  };
}
