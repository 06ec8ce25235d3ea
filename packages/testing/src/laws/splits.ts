import type { Input } from '../inputs.js';
import type { Outcome } from '../outcome.js';
import { type Plan, splits, splitsWithEmptyParts } from '../plans.js';
import type { Subject } from '../subject.js';
import { combinerFault, throwFault } from './combiner-fault.js';
import { roundingFault } from './rounding.js';

export function splitsAgree(subject: Subject, input: Input): void {
  plansAgree(subject, input, 'split', splits(input.length), (plan, actual) =>
    combinerFault(subject, input, plan, actual),
  );
}

export function emptyPartsChangeNothing(subject: Subject, input: Input): void {
  const cause =
    'the combiner takes the starting values of an empty state for real ones, or assumes that each side holds an item.';
  plansAgree(subject, input, 'empty', splitsWithEmptyParts(input.length), () => cause);
}

function plansAgree(
  subject: Subject,
  input: Input,
  law: 'split' | 'empty',
  plans: readonly Plan[],
  faultOf: (plan: Plan, actual: Outcome) => string,
): void {
  const expected = subject.expected(input);
  for (const plan of plans) {
    const actual = subject.run(input, plan);
    subject.comparer.compare(expected, actual, () => ({
      law,
      plan,
      cause:
        throwFault(expected, actual) ??
        roundingFault(subject, input, expected, actual) ??
        faultOf(plan, actual),
    }));
  }
}
