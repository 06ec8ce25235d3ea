import { binningByPeriod, collect, groupingBy, periodOf, summing } from 'foldwise';
import { DateTime } from 'luxon';
import { agree } from '../agreement.js';
import { seededRandom } from '../random.js';
import { ROW_COUNT } from '../rows.js';
import { timeInTurns, timeOnce } from '../timing.js';
import type { Check } from './check.js';

interface Sale {
  readonly at: number;
  readonly amount: number;
}

const DAY = 86_400_000;
const timeZone = 'America/New_York';

/** Luxon takes seconds for these, so it gets no more. */
const LUXON_COUNT = 50_000;

function makeSales(): Sale[] {
  const { below } = seededRandom();
  return Array.from({ length: ROW_COUNT }, () => ({
    at: Date.UTC(2022, 0) + below(3 * 365 * DAY),
    amount: below(100_000) / 100,
  }));
}

function byUtcDay(sales: Sale[]): Map<number, number> {
  const totals = new Map<number, number>();
  for (const sale of sales) {
    const day = Math.floor(sale.at / DAY);
    totals.set(day, (totals.get(day) ?? 0) + sale.amount);
  }
  return totals;
}

function byLuxon(sales: Sale[]): Map<string | null, number> {
  const totals = new Map<string | null, number>();
  for (const sale of sales) {
    const day = DateTime.fromMillis(sale.at, { zone: timeZone }).toISODate();
    totals.set(day, (totals.get(day) ?? 0) + sale.amount);
  }
  return totals;
}

function byBins(sales: Sale[]): Map<string, number> {
  const days = collect(
    sales,
    binningByPeriod(
      (sale) => sale.at,
      'day',
      summing((sale) => sale.amount),
      { timeZone },
    ),
  );
  return new Map(days.map(({ period, result }) => [period, result]));
}

function byLabels(sales: Sale[]): Map<string, number> {
  const dayOf = periodOf('day', { timeZone });
  return collect(
    sales,
    groupingBy(
      (sale) => dayOf(sale.at),
      summing((sale) => sale.amount),
    ),
  );
}

export const dailyTotals: Check = {
  name: 'daily totals in a time zone, against a loop by UTC day',
  method:
    "1M objects with times in milliseconds, in random order over three years: the time of `binningByPeriod` by New York's days, over that of a loop with a `Map` that knows no zone. Luxon is timed on 50,000 of them, and scaled up.",
  atMost: 2,
  measure() {
    const sales = makeSales();
    const some = sales.slice(0, LUXON_COUNT);
    const expected = byLuxon(some);
    if (!agree(byBins(some), expected) || !agree(byLabels(some), expected)) {
      throw new Error('The days disagree with Luxon');
    }
    const luxonMs = timeOnce(() => byLuxon(some)) * (sales.length / some.length);
    const ways = [byBins, byLabels, byUtcDay].map((way) => () => way(sales));
    const [binsMs, labelsMs, loopMs] = timeInTurns(ways, 5);
    return {
      value: binsMs / loopMs,
      figures: [
        { name: 'foldwise, `binningByPeriod`', value: binsMs, unit: 'ms' },
        { name: 'foldwise, `groupingBy` and `periodOf`', value: labelsMs, unit: 'ms' },
        { name: 'a loop by UTC day', value: loopMs, unit: 'ms' },
        { name: 'a loop with Luxon', value: luxonMs, unit: 'ms' },
      ],
    };
  },
};
