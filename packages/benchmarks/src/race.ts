import { configure } from 'foldwise';
import { agree } from './agreement.js';
import { inNewProcess } from './new-process.js';
import type { Row } from './rows.js';
import { timeInTurns, timeOnce } from './timing.js';
import type { Contender, Workload } from './workloads/workload.js';

/** A workload's times, each as a multiple of the hand-written loop's. */
export interface Race {
  readonly name: string;
  readonly loopMs: number;
  readonly foldwise: number;
  readonly closures: number;
  readonly cold: number;
  readonly libraries: Record<string, number>;
}

export function race(workload: Workload, rows: Row[]): Race {
  const { name, loop, foldwise } = workload;
  const closures: Contender = (items) => {
    configure({ compile: false });
    const answer = foldwise(items);
    configure({ compile: true });
    return answer;
  };

  const expected = loop(rows);
  const contenders = Object.entries({ foldwise, closures, ...workload.libraries });
  const checkedMs = contenders.map(([contender, run]) => {
    let answer: unknown;
    const ms = timeOnce(() => (answer = run(rows)));
    if (!agree(expected, answer)) throw new Error(`${name}: ${contender} disagrees with the loop`);
    return ms;
  });

  const [loopMs, foldwiseMs] = timeInTurns([() => loop(rows), () => foldwise(rows)], 4);
  const [closurePath, ...libraries] = contenders.slice(1).map(([contender, run], i) => {
    return [contender, timeRival(() => run(rows), checkedMs[i + 1], loopMs) / loopMs] as const;
  });

  return {
    name,
    loopMs,
    foldwise: foldwiseMs / loopMs,
    closures: closurePath[1],
    cold: inNewProcess('first-call', [name]),
    libraries: Object.fromEntries(libraries),
  };
}

/** The further behind the first run was, the fewer samples it is worth. */
function timeRival(task: () => unknown, firstMs: number, loopMs: number): number {
  if (firstMs > Math.max(20 * loopMs, 500)) return firstMs;
  if (firstMs > Math.max(5 * loopMs, 100)) return Math.min(firstMs, timeOnce(task));
  return timeInTurns([task], 2)[0];
}
