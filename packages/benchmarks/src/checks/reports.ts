import {
  collect,
  counting,
  groupingBy,
  groupingToRows,
  groupingWithSubtotals,
  summing,
  teeing,
} from 'foldwise';
import { agree } from '../agreement.js';
import { makeRows, type Row } from '../rows.js';
import { timeInTurns } from '../timing.js';
import type { Check } from './check.js';
import { decimalSums } from './decimals.js';
import { dailyTotals } from './periods.js';
import { rankChecks } from './ranks.js';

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

const KEYS = { region: (row: Row) => row.region, category: (row: Row) => row.category };
const COLUMNS = { orders: counting<Row>(), total: summing((row: Row) => row.amount) };

function withSubtotals(rows: Row[]): { level: number }[] {
  return collect(rows, groupingWithSubtotals(KEYS, COLUMNS));
}

function levelByLevel(rows: Row[]): object[][] {
  return [
    collect(rows, groupingToRows({}, COLUMNS)),
    collect(rows, groupingToRows({ region: KEYS.region }, COLUMNS)),
    collect(rows, groupingToRows(KEYS, COLUMNS)),
  ];
}

const subtotals: Check = {
  name: 'subtotals over two keys, against three groupings',
  method:
    'A count and a sum of 1M objects, in 1,000 groups by two strings: the time of `groupingWithSubtotals`, over that of `groupingToRows` run with two keys, one and none.',
  atMost: 1.2,
  measure() {
    const rows = makeRows();
    const expected = levelByLevel(rows).flatMap((all, level) =>
      all.map((row) => ({ level, ...row })),
    );
    const sortedTexts = (all: object[]): string[] => all.map((row) => JSON.stringify(row)).sort();
    if (!agree(sortedTexts(withSubtotals(rows)), sortedTexts(expected))) {
      throw new Error('The subtotals disagree with the groupings');
    }
    const [ms, apartMs] = timeInTurns([() => withSubtotals(rows), () => levelByLevel(rows)], 5);
    return {
      value: ms / apartMs,
      figures: [
        { name: 'foldwise, `groupingWithSubtotals`', value: ms, unit: 'ms' },
        { name: 'foldwise, `groupingToRows` three times', value: apartMs, unit: 'ms' },
      ],
    };
  },
};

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
  subtotals,
  dailyTotals,
  ...decimalSums,
  ...rankChecks,
];
