import { approxDistinctCount, approxQuantiles, flatMapping, samplingBy } from '../../src/index.js';
import { hashOf } from '../../src/sketches/hash.js';
import { distinct, isPresent, itself, sorted } from '../plain.js';
import { ANYTHING, type Case, COMPOSITES, lawCase, ROWS, score, team } from './case.js';

const ENDS = [0, 1];

/** Enough copies that a few items pass the 128 values that are held. */
const copies = (value) => new Array(50).fill(value);

/** The median of the values as they are counted, between their exact extremes. */
function roundedMedian(values) {
  const ascending = sorted(values.filter(isPresent));
  if (ascending.length === 0) return undefined;
  const round = (x) => {
    const step = 2 ** (Math.floor(Math.log2(Math.abs(x) || 1)) - 6);
    return Math.min(Math.max(Math.round(x / step) * step, ascending[0]), ascending.at(-1));
  };
  const middle = [-1, 0].map((side) => ascending[(ascending.length + side) >> 1]);
  const [below, above] = ascending.length > 128 ? middle.map(round) : middle;
  return [ascending[0], below + (above - below) / 2, ascending.at(-1)];
}

/** HyperLogLog with 16 registers, by the formulas of Ertl's paper. */
function hyperLogLog(keys) {
  const hashes = distinct(keys).map((key) => hashOf('', key));
  if (hashes.length <= 2) return hashes.length;
  const rankOf = (hash) => hash.toString(2).padStart(52, '0').indexOf('1') + 1;
  const ranks = Array.from({ length: 16 }, (_, index) =>
    Math.max(0, ...hashes.filter((hash) => hash % 16 === index).map(rankOf)),
  );
  const empty = ranks.filter((rank) => rank === 0).length / 16;
  let sum = ranks.reduce((total, rank) => total + (rank && 2 ** -rank), 16 * empty);
  for (let k = 1; k < 20; k++) sum += 16 * empty ** (2 ** k) * 2 ** (k - 1);
  return Math.max(3, Math.round(16 ** 2 / (2 * Math.log(2) * (1 + 1.079 / 16)) / sum));
}

function sample(items, n, key, seed) {
  const firsts = distinct(items, key);
  const chosen = sorted([...firsts.keys()], (i) => hashOf('', key(firsts[i]), seed)).slice(0, n);
  return firsts.filter((_, i) => chosen.includes(i));
}

export const SKETCHES: Case[] = [
  lawCase(
    'approxDistinctCount',
    'of composite keys',
    COMPOSITES,
    () => approxDistinctCount(),
    (items) => distinct(items).length,
  ),
  lawCase(
    'approxDistinctCount',
    'in registers',
    ANYTHING,
    () => approxDistinctCount(itself, { precision: 4 }),
    hyperLogLog,
  ),
  lawCase(
    'approxQuantiles',
    'of values',
    ROWS,
    () => approxQuantiles(ENDS, score),
    (rows) => roundedMedian(rows.map(score))?.toSpliced(1, 1),
  ),
  lawCase(
    'approxQuantiles',
    'in a histogram',
    [0.1, -1234.5, null, 77.7, 0, 1e9],
    () => flatMapping(copies, approxQuantiles([0, 0.5, 1])),
    (values) => roundedMedian(values.flatMap(copies)),
  ),
  lawCase(
    'samplingBy',
    'a key that repeats',
    ROWS,
    () => samplingBy(2, team),
    (rows) => sample(rows, 2, team, 0),
  ),
  lawCase(
    'samplingBy',
    'with a seed',
    COMPOSITES,
    () => samplingBy(1, itself, { seed: -7 }),
    (items) => sample(items, 1, itself, -7),
  ),
];
