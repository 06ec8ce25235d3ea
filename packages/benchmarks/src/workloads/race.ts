import { agree } from '../agreement.js';
import { inNewProcess } from '../new-process.js';
import { type Attempt, type IsIncluded, onClosures, type Race, raceOf } from '../race.js';
import { type Arrangement, makeRows, type Row, ROW_COUNT } from '../rows.js';
import { timeAfterFirstCall, timeInTurns, timeOnce } from '../timing.js';
import type { Workload } from './workload.js';

/** A library whose first call takes longer than both of these is timed after the others. */
const FAR_BEHIND = { times: 5, ms: 200 };

export async function raceWorkloads(
  workloads: readonly Workload[],
  isIncluded: IsIncluded,
  attempt: Attempt,
): Promise<void> {
  const arrangementOf = ({ arrangement = 'random' }: Workload): Arrangement => arrangement;
  for (const arrangement of new Set(workloads.map(arrangementOf))) {
    const rows = makeRows(ROW_COUNT, arrangement);
    for (const workload of workloads) {
      if (arrangementOf(workload) !== arrangement) continue;
      await attempt(workload.name, () => race(workload, rows, isIncluded));
    }
  }
}

function race(workload: Workload, rows: Row[], isIncluded: IsIncluded): Race {
  const { name, loop, foldwise, libraries } = workload;
  const expected = loop(rows);
  const contenders = Object.entries({
    loop,
    foldwise,
    closures: onClosures(foldwise),
    ...libraries,
  });
  const checked = contenders
    .filter(([contender]) => isIncluded(contender))
    .map(([contender, run]) => {
      let answer: unknown;
      const task = (): unknown => (answer = run(rows));
      const ms = timeOnce(task);
      if (!agree(expected, answer))
        throw new Error(`${name}: ${contender} disagrees with the loop`);
      return { contender, task, ms };
    });

  const limit = Math.max(FAR_BEHIND.times * checked[0].ms, FAR_BEHIND.ms);
  const close = checked.filter(({ contender, ms }) => !(contender in libraries) || ms < limit);
  timeInTurns(
    close.map(({ task }) => task),
    3,
  ).forEach((ms, i) => (close[i].ms = ms));
  for (const each of checked) {
    if (!close.includes(each)) each.ms = timeAfterFirstCall(each.task, each.ms);
  }

  return {
    ...raceOf(name, Object.fromEntries(checked.map(({ contender, ms }) => [contender, ms]))),
    ...(isIncluded('cold') && { cold: inNewProcess('first-call', [name]) }),
  };
}
