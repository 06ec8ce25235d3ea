import { execFileSync } from 'node:child_process';
import { PACKAGE } from '../paths.js';
import { median } from '../timing.js';
import type { Check } from './check.js';

export const loading: Check[] = [
  loadingFrom(
    'commonjs',
    'a script',
    'The time of `import()` in a new process, which for foldwise includes ts-pattern: the median of 15 runs of each, in turns. Both times include starting the ES module loader.',
  ),
  loadingFrom('module', 'an ES module', 'The same, where that loader has already started.'),
];

function loadingFrom(type: 'commonjs' | 'module', caller: string, method: string): Check {
  function timeOf(name: string): number {
    const script = `const start = performance.now();
      import('${name}').then(() => performance.now() - start).then(String).then(console.log);`;
    const args = [`--input-type=${type}`, '--eval', script];
    return Number(execFileSync(process.execPath, args, { cwd: PACKAGE, encoding: 'utf8' }));
  }

  return {
    name: `loading the main entry from ${caller}, against ts-pattern alone`,
    method,
    atMost: 3,
    measure() {
      const turns = Array.from({ length: 15 }, () => ['foldwise', 'ts-pattern'].map(timeOf));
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
}
