import { list, sum } from '../../test/homemade.js';
import { rejects } from '../../test/rejects.js';

describe('a combiner', () => {
  const combining = (combiner) => ({ ...list, combiner });
  rejects(
    'that swaps its sides',
    combining((a, b) => [...b, ...a]),
    'split',
    /right before left/,
  );
  rejects(
    'that returns right',
    combining((_, right) => right),
    'split',
    /ignores left/,
  );
  rejects(
    'over a seed that is not neutral',
    { ...sum, supplier: () => 10 },
    'split',
    /not neutral/,
  );
  rejects(
    'that returns what push gave',
    combining((a, b) => a.push(...b)),
    'no-throw',
    /combiner returns what push/,
  );
  rejects(
    'that averages the averages',
    {
      supplier: () => ({ n: 0, mean: 0 }),
      accumulator: ({ n, mean }, item) => ({ n: n + 1, mean: (mean * n + item) / (n + 1) }),
      combiner: (left, right) => ({ n: left.n + right.n, mean: (left.mean + right.mean) / 2 }),
    },
    'split',
    /does not weigh the parts/,
  );
  rejects('that rounds', sum, 'split', /rounding/, { items: [0.1, 0.2, 0.3] });
  rejects(
    'that is wrong for a part of exactly 17 items',
    combining((left, right) => (right.length === 17 ? left : [...left, ...right])),
    'split',
    /actual: +\[1\]/,
  );
  rejects(
    'whose state cannot take more items',
    {
      supplier: () => ({ items: [], size: 0 }),
      accumulator: (state, item) => ((state.items[state.size++] = item), state),
      combiner: (left, right) => ({ ...left, items: [...left.items, ...right.items] }),
      finisher: (state) => [...state.items],
    },
    'split',
    /\(\[1\] \| \[1\]\) then \[1\][^]*stale/,
  );
  rejects(
    'that takes the last item of an empty side',
    { supplier: () => null, accumulator: (_, item) => item, combiner: (_, right) => right },
    'empty',
    /split: +\[1\] \| \[\]/,
  );
  rejects(
    'that changes the order of a Set',
    {
      supplier: () => new Set(),
      accumulator: (set, item) => set.add(item),
      combiner: (left, right) => new Set([...right, ...left]),
    },
    'split',
    /Set \{ 1, 2 \}[^]*Set \{ 2, 1 \}/,
  );
});
