// The violations that more than one law can find.

import { forgotReturn } from '@foldwise/checks';
import type { Member, Outcome, Throw } from './outcome.js';
import type { Plan } from './plans.js';
import { difference } from './values/difference.js';
import { render, renderSnapshot } from './values/render.js';
import { type Finding, Violation } from './violation.js';

/** What a law says about two outcomes that differ. */
export interface MismatchFinding extends Finding {
  /** Where the expected and the actual outcome come from. */
  readonly sources?: readonly [expected: string, actual: string];
}

const THROW_CAUSES: Record<Member, string> = {
  supplier: 'the supplier cannot make a state.',
  accumulator: 'the accumulator does not expect this item, or the state that it was handed.',
  combiner:
    'the combiner is unfinished or does not expect these states; leave it out if the input must not be split.',
  finisher: 'the finisher does not expect this state, and any input or part may be empty.',
  isDone: 'isDone does not expect this state, and it is asked about an empty one too.',
  codec: 'the codec does not expect this state, or decode does not expect what encode gives.',
};

/** The violation that shows two outcomes side by side, and where they first differ. */
export function mismatch(
  expected: Outcome,
  actual: Outcome,
  { sources, ...finding }: MismatchFinding,
  name = 'result',
): Violation {
  const thrown = actual.thrown ?? expected.thrown;
  const found = thrown ? undefined : difference(expected.snapshot, actual.snapshot);
  const note = (side: 0 | 1): string => (sources ? `  (${sources[side]})` : '');
  const facts = {
    ...finding.facts,
    expected: renderOutcome(expected) + note(0),
    actual: renderOutcome(actual) + note(1),
    ...(found?.path && {
      differs: `${name}${found.path} is ${renderSnapshot(found.actual)}, not ${renderSnapshot(found.expected)}`,
    }),
  };
  return new Violation({ ...finding, facts, thrown: thrown && { cause: thrown.error } });
}

export function renderOutcome({ snapshot, thrown }: Outcome): string {
  return thrown ? `the ${thrown.by} throws ${render(thrown.error)}` : renderSnapshot(snapshot);
}

/** Whether a collector could mean to throw this: it refuses items, or a state that they built. */
export function canBeMeant({ by, error }: Throw<Member>): boolean {
  return by !== 'supplier' && by !== 'codec' && !isMissingReturn(by, error);
}

export function threw(thrown: Throw<Member>, plan: Plan | undefined): Violation {
  const { by, error } = thrown;
  const cause = isMissingReturn(by, error)
    ? `the ${by} does not return the state.`
    : THROW_CAUSES[by];
  return new Violation({
    law: 'no-throw',
    plan,
    facts: { thrown: `${render(error)}  (by the ${by})` },
    cause: canBeMeant(thrown) ? `${cause} If it throws by design, pass mayThrow: true.` : cause,
    thrown: { cause: error },
  });
}

function isMissingReturn(member: Member, error: unknown): boolean {
  const message: unknown = (error as Error | undefined)?.message;
  // The first test spares making an error, with its stack, for each throw that `mayThrow` allows.
  if (typeof message !== 'string' || !message.includes('undefined')) return false;
  return message.includes(forgotReturn(member).message);
}

/** `(items, item) => items.push(item)` goes wrong only later, and in any number of ways. */
export function returnsLength(member: Member, { finding }: Violation): Violation {
  const cause = `the ${member} returns what push gives, the array's length: it must return the array.`;
  return new Violation({ ...finding, cause });
}
