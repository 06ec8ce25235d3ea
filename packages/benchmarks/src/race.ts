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

/** A library whose first run takes longer than both of these is not run again. */
const FAR_BEHIND = { times: 5, ms: 200 };

export function race(workload: Workload, rows: Row[]): Race {
  const { name, loop, foldwise } = workload;
  const closures: Contender = (items) => {
    configure({ compile: false });
    const answer = foldwise(items);
    configure({ compile: true });
    return answer;
  };

  const expected = loop(rows);
  const contenders = Object.entries({ loop, foldwise, closures, ...workload.libraries });
  const checked = contenders.map(([contender, run]) => {
    let answer: unknown;
    const task = (): unknown => (answer = run(rows));
    const ms = timeOnce(task);
    if (!agree(expected, answer)) throw new Error(`${name}: ${contender} disagrees with the loop`);
    return { contender, task, ms };
  });

  const limit = Math.max(FAR_BEHIND.times * checked[0].ms, FAR_BEHIND.ms);
  const close = checked.filter(({ ms }, i) => i < 3 || ms < limit);
  timeInTurns(
    close.map(({ task }) => task),
    3,
  ).forEach((ms, i) => (close[i].ms = ms));

  const loopMs = checked[0].ms;
  const [, ours, onClosures, ...libraries] = checked.map(
    ({ contender, ms }) => [contender, ms / loopMs] as const,
  );
  return {
    name,
    loopMs,
    foldwise: ours[1],
    closures: onClosures[1],
    cold: inNewProcess('first-call', [name]),
    libraries: Object.fromEntries(libraries),
  };
}
