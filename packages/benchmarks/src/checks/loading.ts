import { inNewProcess } from '../new-process.js';
import { median } from '../timing.js';
import type { Check } from './check.js';

export const loading: Check = {
  name: 'loading the main entry, against ts-pattern alone',
  method:
    'The time of `import()` in a new process, which for foldwise includes ts-pattern: the median of 15 runs of each, in turns.',
  atMost: 3,
  measure() {
    const turns = Array.from({ length: 15 }, () =>
      ['foldwise', 'ts-pattern'].map((name) => inNewProcess('loading', [name])),
    );
    const [ours, dependency] = [0, 1].map((i) => median(turns.map((times) => times[i])));
    return {
      value: ours / dependency,
      figures: [
        { name: 'foldwise', value: ours, unit: 'ms' },
        { name: 'ts-pattern', value: dependency, unit: 'ms' },
      ],
    };
  },
};
