import { execFileSync } from 'node:child_process';
import { inNewProcess } from '../new-process.js';
import { PACKAGE } from '../paths.js';
import { median } from '../timing.js';
import type { Check } from './check.js';

export const loading: Check[] = [
  loadingFrom(
    'a script',
    'The time of `import()` in a new process, which for foldwise includes ts-pattern: the median of 15 runs of each, in turns. Both times include starting the ES module loader.',
    timeInScript,
  ),
  loadingFrom('an ES module', 'The same, where that loader has already read a file.', (name) =>
    inNewProcess('loading', [name]),
  ),
];

function timeInScript(name: string): number {
  const script = `const start = performance.now();
    import('${name}').then(() => String(performance.now() - start)).then(console.log);`;
  const options = { cwd: PACKAGE, encoding: 'utf8' } as const;
  return Number(execFileSync(process.execPath, ['--eval', script], options));
}

function loadingFrom(caller: string, method: string, timeOf: (name: string) => number): Check {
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
