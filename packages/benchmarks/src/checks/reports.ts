import { collect, counting, groupingBy, groupingToRows, summing, teeing } from 'foldwise';
import { agree } from '../agreement.js';
import { makeRows, type Row } from '../rows.js';
import { timeInTurns } from '../timing.js';
import type { Check } from './check.js';

function toRows(rows: Row[]): object[] {
  return collect(
    rows,
    groupingToRows(
      { region: (row) => row.region, category: (row) => row.category },
      { orders: counting(), total: summing((row) => row.amount) },
    ),
  );
}

function toMap(rows: Row[]): Map<string[], object> {
  return collect(
    rows,
    groupingBy(
      (row) => [row.region, row.category],
      teeing({ orders: counting(), total: summing((row) => row.amount) }),
    ),
  );
}

export const reportsChecks: readonly Check[] = [
  {
    name: '`groupingToRows`, against `groupingBy` and a tee',
    method:
      'A count and a sum of 1M objects, in 1,000 groups by two strings: the time of `groupingToRows`, over that of `groupingBy` with an array key and `teeing`.',
    atMost: 1.1,
    measure() {
      const rows = makeRows();
      const expected = Array.from(toMap(rows), ([[region, category], figures]) => ({
        region,
        category,
        ...figures,
      }));
      if (!agree(toRows(rows), expected)) throw new Error('The rows disagree with the groups');
      const [rowsMs, mapMs] = timeInTurns([() => toRows(rows), () => toMap(rows)], 5);
      return {
        value: rowsMs / mapMs,
        figures: [
          { name: 'foldwise, `groupingToRows`', value: rowsMs, unit: 'ms' },
          { name: 'foldwise, `groupingBy` and `teeing`', value: mapMs, unit: 'ms' },
        ],
      };
    },
  },
];
