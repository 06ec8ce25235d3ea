import { groupingBy, onlyOne, toMap } from '@foldwise/collectors';
import { add, bag, fail, list, sum } from '../test/homemade.js';
import { accepts, rejects } from '../test/rejects.js';

describe('equals', () => {
  const near = { equals: (a, b) => Math.abs(a - b) < 1e-9 };
  const ITSELF = /^The checker cannot test[^]*cause: equals rejects a result compared with itself/;
  const mean = { ...list, finisher: (items) => items.reduce(add, 0) / items.length };
  rejects('that rejects NaN', mean, 'repeatable', ITSELF, near);
  rejects(
    'that rejects Infinity',
    { ...list, finisher: (s) => Math.min(...s) },
    'repeatable',
    ITSELF,
    near,
  );
  rejects('that rejects the result of one item', sum, 'repeatable', ITSELF, {
    ...near,
    items: [1, NaN],
  });
  rejects(
    'is not blamed for a NaN from the combiner',
    { ...sum, combiner: () => NaN },
    'split',
    /cause: the (?!equals)/,
    near,
  );

  const identical = { equals: Object.is };
  rejects(
    'that compares by identity',
    list,
    'repeatable',
    /cause: equals compares objects by/,
    identical,
  );
  rejects(
    'that may do so',
    { ...bag, finisher: undefined },
    'repeatable',
    /Or else equals/,
    identical,
  );
  rejects(
    'that tells equal items apart',
    { supplier: () => null, accumulator: (a, b) => a ?? b, combiner: (a, b) => b ?? a },
    'split',
    /lets right win a tie/,
    { ...identical, items: [{}, {}] },
  );

  const iterating = { ...list, finisher: (items) => items.values() };
  const draining = { equals: (a, b) => [...a].join() === [...b].join() };
  accepts('one that uses up an iterator', iterating, draining);
  rejects(
    'that uses up an iterator',
    { ...iterating, combiner: (a) => a },
    'split',
    /ignores right/,
    draining,
  );
});

describe('mayThrow', () => {
  const mayThrow = { mayThrow: true };
  const addNew = (seen, item) => (seen.includes(item) ? fail() : [...seen, item]);
  const unique = { ...list, accumulator: addNew, combiner: (a, b) => b.reduce(addNew, a) };
  const oracle = (items) => (items.length === 1 ? items[0] : fail());

  rejects('is suggested', onlyOne(), 'no-throw', /by design, pass mayThrow: true/);
  accepts('onlyOne', onlyOne(), { ...mayThrow, oracle, portable: true });
  accepts('onlyOne in groups', groupingBy(String, onlyOne()), mayThrow);
  accepts('toMap', toMap(String), { ...mayThrow, portable: true });
  accepts('a check in both the accumulator and the combiner', unique, mayThrow);
  accepts('a check with no combiner', { ...unique, combiner: undefined }, mayThrow);
  accepts('a collector that never throws', sum, mayThrow);

  const rising = (last, item) => (last === 0 && item > 1 ? fail() : item);
  for (const [title, spec, law, text, options] of [
    [
      'a throw only when whole',
      { ...unique, combiner: list.combiner },
      'split',
      /expected: the accumulator throws RangeError\(no\)\n +actual: +\[1, 1\][^]*lets through/,
    ],
    [
      'a throw only when split',
      { ...list, combiner: unique.combiner },
      'split',
      /combiner refuses/,
    ],
    [
      'a throw only at the start of a part',
      { supplier: () => 0, accumulator: rising, combiner: (a, b) => b || a },
      'split',
      /accumulator refuses an item/,
    ],
    [
      'a throw only for an empty part',
      { ...list, combiner: (a, b) => (b.length > 0 ? [...a, ...b] : fail()) },
      'empty',
      /either may be empty/,
    ],
    [
      'a combiner that hides an item from the finisher',
      { ...list, combiner: (a) => a, finisher: oracle },
      'split',
      /the finisher refuses only one/,
    ],
    [
      'a wrong result among the throws',
      { ...unique, combiner: (a, b) => a.reduce(addNew, b) },
      'split',
      /right before left/,
    ],
    [
      'an isDone that hides a throw',
      { ...list, finisher: oracle, isDone: (items) => items.length > 0 },
      'SHORT_CIRCUIT',
      /can still cause a throw/,
    ],
    [
      'a finisher that throws, under a claim of IDENTITY_FINISH',
      {
        ...list,
        finisher: (s) => (s.length > 1 ? fail() : s),
        characteristics: ['IDENTITY_FINISH'],
      },
      'IDENTITY_FINISH',
      /or throws/,
    ],
    ['an oracle that does not throw', unique, 'oracle', /accumulator throws/, { oracle: (s) => s }],
    ['an oracle that throws alone', list, 'oracle', /the oracle throws/, { oracle: fail }],
    ['a supplier that throws', { ...list, supplier: fail }, 'no-throw', /make a state.$/],
    ['a missing return', { ...list, combiner() {} }, 'no-throw', /does not return the state.$/],
    ['a codec that throws', { ...list, codec: { encode: fail, decode: fail } }, 'codec', /codec/],
    ['the length from push', { ...list, accumulator: (s, n) => s.push(n) }, 'no-throw', /push/],
  ]) {
    rejects(`rejects ${title}`, spec, law, text, { ...mayThrow, ...options });
  }
});
