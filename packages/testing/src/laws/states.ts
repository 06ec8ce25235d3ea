// All mutable state lives in the state: none in the collector, and none shared between states.

import { isObject } from '@foldwise/checks';
import { mismatch, type MismatchFinding } from '../findings.js';
import type { Input } from '../inputs.js';
import { cutAt } from '../plans.js';
import type { Subject } from '../subject.js';
import { difference } from '../values/difference.js';
import { blaming } from '../violation.js';

/** No run can tell these from a shared variable: each is something outside the state that changes. */
const CHANCE =
  'Or the result depends on chance or the clock, as with Math.random or Date.now: derive it from the items, or pass an equals that compares only what must stay the same.';

export function independent(subject: Subject, input: Input): void {
  if (input.length > 0) idleStateStaysEmpty(subject, input);
  repeatable(subject, input);
  interleavedStatesAgree(subject, input);
  if (subject.canMerge && input.length > 1) partsRunInEitherOrder(subject, input);
}

export function repeatable(subject: Subject, input: Input): void {
  const first = subject.expected(input);
  const cause = (): string => sharingCause(subject);
  const later = blaming('repeatable', cause, () => subject.run(input));
  subject.comparer.compare(first, later, () => ({
    law: 'repeatable',
    sources: ['the first run', 'a later run'],
    cause: cause(),
  }));
}

function idleStateStaysEmpty(subject: Subject, input: Input): void {
  const empty = subject.expected([]);
  const idle = subject.supply();
  subject.expected(input);
  const actual = subject.outcome(() => idle);
  const finding = (): MismatchFinding => ({
    law: 'independent',
    sources: ['an empty state', 'an empty state, after another took the items'],
    cause: sharingCause(subject, ', or the supplier puts one shared object into every state'),
  });
  // A user's `equals` would find a shared result equal to itself.
  if (difference(empty.snapshot, subject.observe(empty.value).snapshot)) {
    throw mismatch(empty, actual, finding());
  }
  subject.comparer.compare(empty, actual, finding);
}

function interleavedStatesAgree(subject: Subject, input: Input): void {
  let other = subject.supply();
  const first = subject.outcome(() =>
    input.reduce((state, item) => {
      const next = subject.add(state, item);
      other = subject.add(other, item);
      return next;
    }, subject.supply()),
  );
  for (const actual of first.origin ? [first, subject.outcome(() => other)] : [first]) {
    subject.comparer.compare(subject.expected(input), actual, () => ({
      law: 'independent',
      sources: ['one state alone', 'one of two states that took the items in turns'],
      cause: sharingCause(subject),
    }));
  }
}

/** Finds a counter outside the state that numbers the items, which no single run can tell. */
function partsRunInEitherOrder(subject: Subject, input: Input): void {
  const plan = cutAt(input.length >> 1, input.length);
  subject.comparer.compare(
    subject.run(input, plan),
    subject.run(input, plan, { rightFirst: true }),
    () => ({
      law: 'independent',
      plan,
      sources: ['the left part collected first', 'the right part collected first'],
      cause: sharingCause(subject),
    }),
  );
}

function sharingCause(subject: Subject, orElse = ''): string {
  if (suppliesOneChangingObject(subject)) {
    return 'the supplier returns one shared object: it must make a new state on each call.';
  }
  const field = subject.changedField();
  return field
    ? `this${field} is kept in the collector, outside the state, so all states share it: move it into what the supplier returns.`
    : `a counter, a previous item or the like is kept outside the state, in a field or a variable that all states share${orElse}. ${CHANCE}`;
}

/** One object for all is lawful, for as long as nothing changes it. */
function suppliesOneChangingObject(subject: Subject): boolean {
  const state = subject.supply();
  if (!isObject(state) || state !== subject.supply()) return false;
  return difference(subject.expected([]).snapshot, subject.run([]).snapshot) !== undefined;
}
