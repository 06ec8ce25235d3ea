import { mismatch } from '../findings.js';
import type { Input } from '../inputs.js';
import { handovers, type Plan } from '../plans.js';
import type { Subject } from '../subject.js';
import { difference } from '../values/difference.js';

const CAUSE = 'the finisher sorts, drains or resets the state in place: let it work on a copy.';

export function finisherLeavesState(subject: Subject, input: Input): void {
  for (const plan of handovers(input.length, subject.canMerge)) {
    let earlier: unknown;
    const handOver = (state: unknown): unknown => {
      earlier = finishWatched(subject, plan, state, earlier);
      return state;
    };
    // A change to a private field shows only in what the state gives later.
    subject.comparer.compare(
      subject.run(input, plan),
      subject.run(input, plan, { handOver }),
      () => ({
        law: 'finisher',
        plan,
        sources: ['finished once', 'finished along the way too'],
        cause: CAUSE,
      }),
    );
  }
}

/** Finishes a state. An earlier result is watched too: it may expose a private field. */
function finishWatched(subject: Subject, plan: Plan, state: unknown, earlier: unknown): unknown {
  const { states } = subject.items;
  const watched = [state, earlier];
  const before = watched.map((value) => states.take(value));
  const result = subject.outcome(() => state).value;
  watched.forEach((value, i) => {
    const after = states.take(value);
    if (!difference(before[i], after)) return;
    const name = i === 0 ? 'state' : 'result';
    const sources = [
      `${i === 0 ? 'the' : 'an earlier'} ${name}, before the finisher`,
      'after it',
    ] as const;
    const finding = { law: 'finisher', plan, sources, cause: CAUSE } as const;
    throw mismatch({ snapshot: before[i] }, { snapshot: after }, finding, name);
  });
  return result;
}
