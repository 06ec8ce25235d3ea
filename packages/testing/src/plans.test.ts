import { renderPlan, splits } from './plans.js';

const rendered = (size) => {
  const input = Array.from({ length: size }, (_, i) => i + 1);
  return splits(size).map((plan) => renderPlan(plan, input));
};

test('three items are split in every way, the simplest first', () => {
  expect(rendered(3)).toEqual([
    '[1] | [2, 3]',
    '[1, 2] | [3]',
    '[1] | ([2] | [3])',
    '([1] | [2]) | [3]',
    '([1] | [2]) then [3]',
  ]);
});

test('short inputs get all their plans: the Schröder numbers, less the one run', () => {
  expect([1, 2, 3, 4, 5].map((size) => new Set(rendered(size)).size + 1)).toEqual([
    1, 2, 6, 22, 90,
  ]);
});

test.each([6, 7, 24, 25, 128])(
  'every plan for %i items covers them all, with no empty part',
  (size) => {
    expect(new Set(splits(size).map((plan) => plan.size))).toEqual(new Set([size]));
    expect(rendered(size).filter((text) => text.includes('[]'))).toEqual([]);
  },
);
