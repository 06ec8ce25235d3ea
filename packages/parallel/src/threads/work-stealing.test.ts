import fc from 'fast-check';
import { range } from '../../../core/test/sources.js';
import { WorkStealing } from './work-stealing.js';

/** Lets lanes of the given paces work until nothing is left, and gives each lane's partitions. */
function deal(count: number, paces: number[]) {
  const shares = new WorkStealing(count, paces.length);
  const taken = paces.map((): number[] => []);
  const freeAt = paces.map(() => 0);
  for (;;) {
    const lane = freeAt.indexOf(Math.min(...freeAt));
    const isNeighbour = shares.hasNeighbour(lane);
    const index = shares.take(lane);
    if (index === count) return taken;
    if (isNeighbour && taken[lane].length > 0 && index !== taken[lane].at(-1) + 1) {
      throw new Error(`${index} is not the neighbour of ${taken[lane].at(-1)}`);
    }
    taken[lane].push(index);
    freeAt[lane] += paces[lane];
  }
}

const runsIn = (taken: number[][]) =>
  taken.flatMap((lane) => lane.filter((index, i) => index !== lane[i - 1] + 1)).length;

it('starts every partition once before any lane is idle, in few runs of neighbours', () => {
  const paces = fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 1, maxLength: 8 });
  const property = fc.property(fc.nat(2000), paces, (count, paces) => {
    const taken = deal(count, paces);
    expect(taken.flat().sort((a, b) => a - b)).toEqual(range(count));
    expect(runsIn(taken)).toBeLessThanOrEqual(paces.length * (1 + Math.log2(count + 1)));
  });
  fc.assert(property, { seed: 1 });
});

it('gives lanes of one pace one run each', () => {
  expect(deal(6, [1, 1]).map(String)).toEqual(['0,1,2', '3,4,5']);
  expect(runsIn(deal(1000, [1, 1, 1, 1]))).toBe(4);
});

it('takes all that is left from a lane that is stuck on its first partition', () => {
  expect(deal(6, [100, 1]).map(String)).toEqual(['0', '3,4,5,1,2']);
});
