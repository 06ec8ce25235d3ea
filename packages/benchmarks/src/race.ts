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

/** A library that takes this many times the loop's time, and long, is not worth many samples. */
const FAR_BEHIND = { times: 5, ms: 100 };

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
    const task = (): unknown => run(rows);
    const firstMs = checkedMs[i + 1];
    const isFarBehind = firstMs > Math.max(FAR_BEHIND.times * loopMs, FAR_BEHIND.ms);
    const ms = isFarBehind ? Math.min(firstMs, timeOnce(task)) : timeInTurns([task], 2)[0];
    return [contender, ms / loopMs] as const;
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
