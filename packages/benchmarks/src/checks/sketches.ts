import datadog from '@datadog/sketches-js';
import {
  approxDistinctCount,
  approxQuantiles,
  collect,
  distinctBy,
  distinctCount,
  least,
  quantiles,
  samplingBy,
} from 'foldwise';
import { TDigest } from 'tdigest';
import { inNewProcess } from '../new-process.js';
import { seededRandom } from '../random.js';
import { timeInTurns } from '../timing.js';
import type { Check, Figure } from './check.js';

const SKETCHES = ['approxDistinctCount', 'approxQuantiles', 'samplingBy'];
const COUNT = 1_000_000;
const PS = [0.5, 0.95, 0.99];

interface Request {
  readonly user: string;
  readonly ms: number;
}

/** A way to an answer. Its numbers must be close to those of the other ways. */
type Way = (requests: readonly Request[]) => readonly number[] | undefined;

const ourQuantiles: Way = (requests) =>
  collect(
    requests,
    approxQuantiles(PS, ({ ms }) => ms),
  );

export const sketchesChecks: readonly Check[] = [
  race('`approxDistinctCount`, against the exact count', '1M distinct strings.', 2, {
    'foldwise, `approxDistinctCount`': (requests) => [
      collect(
        requests,
        approxDistinctCount(({ user }) => user),
      ),
    ],
    'foldwise, `distinctCount`': (requests) => [
      collect(
        requests,
        distinctCount(({ user }) => user),
      ),
    ],
  }),
  race('`approxQuantiles`, against exact quantiles', 'Three quantiles of 1M distinct numbers.', 2, {
    'foldwise, `approxQuantiles`': ourQuantiles,
    'foldwise, `quantiles`': (requests) =>
      collect(
        requests,
        quantiles(PS, ({ ms }) => ms),
      ),
  }),
  race('`samplingBy`, against a sample of all the keys', '100 of 1M distinct strings.', 2, {
    'foldwise, `samplingBy`': (requests) => [
      collect(
        requests,
        samplingBy(100, ({ user }) => user),
      ).length,
    ],
    'foldwise, `distinctBy` and `least` by a random number': (requests) => [
      collect(
        requests,
        distinctBy(
          ({ user }) => user,
          least(100, ({ ms }) => ms),
        ),
      ).length,
    ],
  }),
  race(
    '`approxQuantiles`, against other sketches',
    'Three quantiles of 1M distinct numbers, with the default settings of each.',
    1,
    {
      'foldwise, `approxQuantiles`': ourQuantiles,
      '`@datadog/sketches-js`': (requests) => {
        const sketch = new datadog.DDSketch();
        for (const { ms } of requests) sketch.accept(ms);
        return PS.map((p) => sketch.getValueAtQuantile(p));
      },
      '`tdigest`': (requests) => {
        const digest = new TDigest();
        for (const { ms } of requests) digest.push(ms);
        return digest.percentile(PS);
      },
    },
  ),
  memory(
    'a sketch of five items, in bytes',
    'The heap that 100,000 groups of five numbers take, for each group. The grouping is included.',
    400,
    'bytes',
    (name) => inNewProcess('sketch-memory', [name, 500_000, 100_000, 'added']) / 100_000,
  ),
  memory(
    'memory for ten times the items: sketches',
    'The heap in use after a full collection, with 10M distinct numbers taken in, over 1M.',
    1.1,
    '×',
    (name) =>
      inNewProcess('sketch-memory', [name, 10 * COUNT, 1]) /
      inNewProcess('sketch-memory', [name, COUNT, 1]),
  ),
];

/** How many times as fast the first way is as the fastest of the others. */
function race(name: string, method: string, atLeast: number, ways: Record<string, Way>): Check {
  return {
    name: `speed of ${name}`,
    method,
    atLeast,
    measure() {
      const { random } = seededRandom();
      // Times with a long tail, as those of requests have.
      const requests = Array.from({ length: COUNT }, (_, i) => ({
        user: `user-${i}`,
        ms: -100 * Math.log(random()),
      }));
      const tasks = Object.values(ways).map((way) => () => way(requests) ?? []);
      const [ours, ...others] = tasks.map((task) => task());
      if (!others.every((theirs) => theirs.every((x, i) => Math.abs(x / ours[i] - 1) < 0.03))) {
        throw new Error(`The answers disagree: ${[ours, ...others].join(' and ')}`);
      }
      const times = timeInTurns(tasks, 1);
      return {
        value: Math.min(...times.slice(1)) / times[0],
        figures: Object.keys(ways).map((way, i) => ({ name: way, value: times[i], unit: 'ms' })),
      };
    },
  };
}

/** The greatest of the sketches' figures. */
function memory(
  name: string,
  method: string,
  atMost: number,
  unit: Figure['unit'],
  figureOf: (sketch: string) => number,
): Check {
  return {
    name,
    method,
    atMost,
    measure() {
      const figures = SKETCHES.map((sketch) => ({
        name: `foldwise, \`${sketch}\``,
        value: figureOf(sketch),
        unit,
      }));
      return { value: Math.max(...figures.map(({ value }) => value)), figures };
    },
  };
}
