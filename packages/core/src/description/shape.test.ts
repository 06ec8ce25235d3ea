import { counting, greatest, groupingBy, mapping, maxOf, summing, teeing } from 'foldwise';
import { shapeDifference } from '@foldwise/core/internal';
import { shapeOf } from '../../test/shape-of.js';

const difference = (left, right) =>
  shapeDifference(shapeOf(left), shapeOf(right), ['the old', 'the new']);

test('adapters and callbacks do not show', () => {
  expect(difference(summing(Number), mapping(Math.abs, summing()))).toBeUndefined();
});

test.each([
  [summing(), maxOf(), 'the collector is summing in the old, but maxOf in the new'],
  [greatest(2), greatest(3), 'greatest has n 2 in the old, but 3 in the new'],
  [
    teeing({ cost: summing(), revenue: summing() }),
    teeing({ revenue: summing(), cost: summing() }),
    'teeing has names ["cost","revenue"] in the old, but ["revenue","cost"] in the new',
  ],
  [
    teeing([counting()]),
    teeing([counting(), counting()]),
    'teeing has 1 branches in the old, but 2 in the new',
  ],
  [
    groupingBy(String, teeing({ size: counting() })),
    groupingBy(String, teeing({ size: summing() })),
    'branch "size" of teeing (the downstream of groupingBy) is counting in the old, but summing in the new',
  ],
])('a difference says where it lies: %#', (left, right, sentence) => {
  expect(difference(left, right)).toBe(sentence);
});

test('another copy of the library reads the same shape', async () => {
  const collector = groupingBy(String, greatest(2));
  jest.resetModules();
  const other = await import('../../test/shape-of.js');
  expect(other.shapeOf).not.toBe(shapeOf);
  expect(other.shapeOf(collector)).toEqual(shapeOf(collector));
});
