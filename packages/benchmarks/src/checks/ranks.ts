import { desc, op } from 'arquero';
import { annotating, collect, descending, ranks, summing, teeing } from 'foldwise';
import { agree } from '../agreement.js';
import { makeRows, type Row } from '../rows.js';
import { timeInTurns } from '../timing.js';
import { tableOf } from '../workloads/arquero.js';
import type { Check } from './check.js';

const COUNT = 500_000;

function annotated(rows: Row[]): object[] {
  return collect(
    rows,
    annotating(
      teeing({ total: summing((row) => row.amount), rank: ranks(descending((row) => row.amount)) }),
      (row, region, i) => ({ id: row.id, rank: region.rank[i], share: row.amount / region.total }),
      { by: (row) => row.region },
    ),
  );
}

function byArquero(rows: Row[]): object[] {
  return tableOf(rows, 'id', 'region', 'amount')
    .groupby('region')
    .derive({ share: 'd => d.amount / op.sum(d.amount)' })
    .orderby(desc('amount'))
    .derive({ rank: op.rank() })
    .unorder()
    .objects({ columns: ['id', 'rank', 'share'] });
}

export const rankChecks: Check[] = [
  {
    name: 'a rank and a share on each row, against arquero',
    method:
      "500,000 objects in 50 groups, each given its rank and its share in its group: the time of `annotating`, over that of arquero's window functions. Both start from objects and end with objects.",
    atMost: 1,
    measure() {
      const rows = makeRows(COUNT);
      const some = rows.slice(0, COUNT / 10);
      if (!agree(annotated(some), byArquero(some))) throw new Error('The ranks disagree');
      const [ms, arqueroMs] = timeInTurns([() => annotated(rows), () => byArquero(rows)], 1);
      return {
        value: ms / arqueroMs,
        figures: [
          { name: 'foldwise, `annotating`', value: ms, unit: 'ms' },
          { name: 'arquero', value: arqueroMs, unit: 'ms' },
        ],
      };
    },
  },
  {
    name: 'time for ten times the rows: a rank and a share on each',
    method: 'The same report on 1M objects, over 100,000 of them.',
    atMost: 15,
    measure() {
      const rows = makeRows();
      const tenth = rows.slice(0, rows.length / 10);
      const [once, tenTimes] = timeInTurns([() => annotated(tenth), () => annotated(rows)], 2);
      return tenTimes / once;
    },
  },
];
