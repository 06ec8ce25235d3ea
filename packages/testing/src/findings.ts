// The violations that more than one law can come upon.

import { forgotReturn } from '@foldwise/checks';
import type { Plan } from './plans.js';
import { difference, isRounding } from './values/difference.js';
import { render, renderSnapshot } from './values/render.js';
import type { Snapshot } from './values/snapshot.js';
import { type Finding, Violation } from './violation.js';

/** What a law says about two outcomes that differ. */
export interface Verdict extends Finding {
  /** Where the expected and the actual outcome come from. */
  readonly sources?: readonly [expected: string, actual: string];
}

export type Member = 'supplier' | 'accumulator' | 'combiner' | 'finisher' | 'isDone' | 'codec';

const THROW_CAUSES: Record<Member, string> = {
  supplier: 'the supplier cannot make a state.',
  accumulator: 'the accumulator does not expect this item, or the state that it was handed.',
  combiner:
    'the combiner is unfinished or does not expect these states; leave it out if the input must not be split.',
  finisher: 'the finisher does not expect this state, and any input or part may be empty.',
  isDone: 'isDone does not expect this state, and it is asked about an empty one too.',
  codec: 'the codec does not expect this state, or decode does not expect what encode gives.',
};

/** The violation that shows two values side by side, and where they first differ. */
export function mismatch(
  expected: Snapshot,
  actual: Snapshot,
  { sources, ...finding }: Verdict,
  name = 'result',
): Violation {
  const found = difference(expected, actual);
  const note = (side: 0 | 1): string => (sources ? `  (${sources[side]})` : '');
  const facts = {
    ...finding.facts,
    expected: renderSnapshot(expected) + note(0),
    actual: renderSnapshot(actual) + note(1),
    ...(found?.path && {
      differs: `${name}${found.path} is ${renderSnapshot(found.actual)}, not ${renderSnapshot(found.expected)}`,
    }),
  };
  const cause =
    found && isRounding(found)
      ? 'floating-point rounding depends on the order of operations: compute exactly, or pass an equals that allows for it.'
      : finding.cause;
  return new Violation({ ...finding, facts, cause });
}

export function threw(member: Member, error: unknown, plan: Plan | undefined): Violation {
  const text = render(error);
  const isMissingReturn = text.includes(forgotReturn(member).message);
  return new Violation({
    law: 'no-throw',
    plan,
    facts: { thrown: `${text}  (by the ${member})` },
    cause: isMissingReturn ? `the ${member} does not return the state.` : THROW_CAUSES[member],
    thrown: { cause: error },
  });
}

/** `(items, item) => items.push(item)` goes wrong only later, and in any number of ways. */
export function returnsLength(member: Member, { finding }: Violation): Violation {
  const cause = `the ${member} returns what push gives, the array's length: it must return the array.`;
  return new Violation({ ...finding, cause });
}
