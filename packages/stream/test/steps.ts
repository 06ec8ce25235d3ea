import { Gatherer, maxOf, running, summing, windowBy, windowFixed, windowSliding } from 'foldwise';
import { chunks, prefixes, runs, slides, sum } from '../../collectors/test/plain.js';
import { range } from '../../collectors/test/runs.js';

export const lastDigit = (n) => n % 10;
const isEven = (n) => n % 2 === 0;

/** Each step, beside the array code that it equals. */
export const STEPS = [
  [(s) => s.filter((n) => n % 2 === 0), (a) => a.filter((n) => n % 2 === 0)],
  [(s) => s.map((n) => 30 - n), (a) => a.map((n) => 30 - n)],
  [
    (s) => s.flatMap((n) => range(Math.abs(n) % 3)),
    (a) => a.flatMap((n) => range(Math.abs(n) % 3)),
  ],
  [(s) => s.distinct(), (a) => [...new Set(a)]],
  [
    (s) => s.distinct((n) => [n % 2 === 0]),
    (a) => a.filter((n, i) => a.findIndex((m) => (m - n) % 2 === 0) === i),
  ],
  [(s) => s.sorted(), (a) => a.toSorted((x, y) => x - y)],
  [(s) => s.sorted(lastDigit), (a) => a.toSorted((x, y) => lastDigit(x) - lastDigit(y))],
  [(s) => s.skip(2), (a) => a.slice(2)],
  [(s) => s.limit(0), () => []],
  [(s) => s.limit(3), (a) => a.slice(0, 3)],
  [(s) => s.limit(6), (a) => a.slice(0, 6)],
  [
    (s) => s.takeWhile((n) => n < 25),
    (a) => a.filter((_, i) => a.slice(0, i + 1).every((n) => n < 25)),
  ],
  [
    (s) => s.dropWhile((n) => n < 9),
    (a) => a.filter((_, i) => a.slice(0, i + 1).some((n) => n >= 9)),
  ],
  [(s) => s.peek(() => 'ignored'), (a) => a],
  [(s) => s.pairMap((x, y) => y - x), (a) => a.slice(1).map((y, i) => y - a[i])],
];

/** Gives each of the first three items twice, and then their count twice. */
const stutter = Gatherer.of({
  initializer: () => 0,
  integrator: (count, item, push) => (push(item), push(item), count + 1),
  finisher: (count, push) => (push(count), push(count)),
  isDone: (count) => count === 3,
});

const parities = windowBy(isEven, summing());

/** Gatherers from numbers to numbers, each beside the array code that it equals. */
export const GATHERERS = [
  [windowFixed(1, summing()), (a) => a],
  [windowFixed(3, summing()), (a) => chunks(a, 3).map(sum)],
  [windowSliding(2, maxOf()), (a) => slides(a, 2).map((pair) => Math.max(...pair))],
  [windowSliding(4, summing()), (a) => slides(a, 4).map(sum)],
  [running(summing()), (a) => prefixes(a).map(sum)],
  [stutter, (a) => [...a.slice(0, 3), Math.min(a.length, 3)].flatMap((n) => [n, n])],
  [
    {
      ...parities,
      integrator: (state, item, push) => parities.integrator(state, item, ([, n]) => push(n)),
      finisher: (state, push) => parities.finisher(state, ([, n]) => push(n)),
    },
    (a) => runs(a, isEven).map(([, run]) => sum(run)),
  ],
];
