import { averaging, stream, streamAsync, summing, windowFixed, windowSliding } from 'foldwise';
import { agree } from '../agreement.js';
import { inNewProcess } from '../new-process.js';
import type { Way } from '../probes/stream-memory.js';
import { makeRows, type Row } from '../rows.js';
import { median, timeInTurns } from '../timing.js';
import { pipeline } from '../workloads/pipeline.js';
import type { Contender } from '../workloads/workload.js';
import type { Check, Measurement } from './check.js';

export const streamsChecks: readonly Check[] = [
  {
    name: 'filter, map and distinct, against the loop',
    method: 'The stream workload: the different shops of the large orders among 1M rows.',
    atMost: 1.2,
    measure: () => race(pipeline.foldwise, pipeline.loop),
  },
  {
    name: 'fixed windows of a sum, against the loop',
    method: 'A sum for each 100 of 1M rows, into an array. The loop adds with a plain `+`.',
    atMost: 1.5,
    measure: () =>
      race(
        (rows) =>
          stream(rows)
            .gather(
              windowFixed(
                100,
                summing((row) => row.amount),
              ),
            )
            .toArray(),
        sumsOfHundreds,
      ),
  },
  {
    name: 'a sliding mean of 7, against the loop',
    method:
      'A mean for each 7 neighbours of 1M rows, into an array. The loop adds up each window afresh, with a plain `+`.',
    atMost: 1.5,
    measure: () =>
      race(
        (rows) =>
          stream(rows)
            .gather(
              windowSliding(
                7,
                averaging((row) => row.amount),
              ),
            )
            .toArray(),
        meansOfSevens,
      ),
  },
  {
    name: 'an async chain, against for await',
    method: 'A filter, a map and a sum over an async generator of 200,000 rows.',
    atMost: 1.5,
    measure: () =>
      raceAsync(
        (rows) =>
          streamAsync(rows)
            .filter((row) => row.amount > 500)
            .map((row) => row.score)
            .collect(summing()),
        async (rows) => {
          let total = 0;
          for await (const row of rows) if (row.amount > 500) total += row.score;
          return total;
        },
      ),
  },
  {
    name: 'a loop over async batches, against for await',
    method: 'Batches of 100 from an async generator of 200,000 rows, each of them awaited.',
    atMost: 1.5,
    measure: () =>
      raceAsync((rows) => storeAll(streamAsync(rows).gather(windowFixed(100))), storeByHand),
  },
  {
    name: 'batch with no maxWait, against for await',
    method: 'The same batches of 100, from `batch(100)`.',
    atMost: 1.5,
    measure: () => raceAsync((rows) => storeAll(streamAsync(rows).batch(100)), storeByHand),
  },
  memoryOf('collected'),
  memoryOf('iterated'),
  memoryOf('async'),
];

function sumsOfHundreds(rows: Row[]): number[] {
  const sums: number[] = [];
  for (let from = 0; from < rows.length; from += 100) {
    const to = Math.min(from + 100, rows.length);
    let sum = 0;
    for (let i = from; i < to; i++) sum += rows[i].amount;
    sums.push(sum);
  }
  return sums;
}

function meansOfSevens(rows: Row[]): number[] {
  const means: number[] = [];
  for (let to = 7; to <= rows.length; to++) {
    let sum = 0;
    for (let i = to - 7; i < to; i++) sum += rows[i].amount;
    means.push(sum / 7);
  }
  return means;
}

async function storeAll(batches: AsyncIterable<Row[]>): Promise<number> {
  let total = 0;
  for await (const batch of batches) total += await store(batch);
  return total;
}

async function storeByHand(rows: AsyncIterable<Row>): Promise<number> {
  let total = 0;
  let batch: Row[] = [];
  for await (const row of rows) {
    if (batch.push(row) < 100) continue;
    total += await store(batch);
    batch = [];
  }
  return batch.length > 0 ? total + (await store(batch)) : total;
}

async function store(batch: Row[]): Promise<number> {
  return batch[0].id + batch.length;
}

function race(ours: Contender, loop: Contender): Measurement {
  const rows = makeRows();
  if (!agree(loop(rows), ours(rows))) throw new Error('The stream disagrees with the loop');
  const [oursMs, loopMs] = timeInTurns([() => ours(rows), () => loop(rows)], 5);
  return ratioOf(oursMs, loopMs);
}

type AsyncContender = (rows: AsyncIterable<Row>) => Promise<unknown>;

async function raceAsync(ours: AsyncContender, loop: AsyncContender): Promise<Measurement> {
  const rows = makeRows(200_000);
  async function* source(): AsyncGenerator<Row> {
    for (const row of rows) yield row;
  }
  if (!agree(await loop(source()), await ours(source()))) {
    throw new Error('The stream disagrees with the loop');
  }
  const times: number[][] = [[], []];
  for (let round = 0; round < 15; round++) {
    for (const [i, contender] of [ours, loop].entries()) {
      const start = performance.now();
      await contender(source());
      times[i].push(performance.now() - start);
    }
  }
  return ratioOf(median(times[0]), median(times[1]));
}

function ratioOf(oursMs: number, loopMs: number): Measurement {
  return {
    value: oursMs / loopMs,
    figures: [
      { name: 'foldwise', value: oursMs, unit: 'ms' },
      { name: 'the loop', value: loopMs, unit: 'ms' },
    ],
  };
}

function memoryOf(way: Way): Check {
  const peak = (count: number): number => inNewProcess('stream-memory', [way, count]);
  return {
    name: `memory for ten times the items: ${way} windows`,
    method:
      'The most heap in use after a full collection, while every built-in gatherer runs in one stream over a generator of 2M rows, over 200,000.',
    atMost: 1.1,
    measure: () => peak(2_000_000) / peak(200_000),
  };
}
