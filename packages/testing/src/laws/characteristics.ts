import { mismatch } from '../findings.js';
import type { Input } from '../inputs.js';
import { cutAt, part, splits } from '../plans.js';
import type { Subject } from '../subject.js';
import { difference } from '../values/difference.js';
import { render } from '../values/render.js';
import { roundingFault } from './rounding.js';

/** Up to this length every order of the items is tried. */
const EVERY_ORDER = 4;

export function identityFinish(subject: Subject, input: Input): void {
  const { length } = input;
  for (const plan of subject.canMerge
    ? [part(length), cutAt(length >> 1, length)]
    : [part(length)]) {
    const result = subject.run(input, plan);
    if (!result.origin) continue;
    // No `equals` here: it is written for results, and this state may be something else.
    const raw = subject.observe(result.origin.state);
    if (!result.thrown && !difference(result.snapshot, raw.snapshot)) continue;
    throw mismatch(result, raw, {
      law: 'IDENTITY_FINISH',
      plan,
      sources: ["the finisher's result", 'the state, which a runner would return'],
      cause: `the collector claims IDENTITY_FINISH, but its finisher changes the value${result.thrown ? ' or throws' : ''}: drop the claim.`,
    });
  }
}

export function stopsInOneRun(subject: Subject, input: Input): void {
  const expected = subject.expected(input);
  subject.comparer.compare(expected, subject.run(input, undefined, { stops: true }), () => ({
    law: 'SHORT_CIRCUIT',
    sources: ['after every item', 'stopping at isDone'],
    cause: expected.thrown
      ? 'isDone is true while a later item can still cause a throw, so a run that stops never sees it.'
      : 'isDone is true too early, or the accumulator goes on changing a state that is done.',
  }));
}

export function stopsInParts(subject: Subject, input: Input): void {
  const expected = subject.expected(input);
  for (const plan of splits(input.length)) {
    subject.comparer.compare(expected, subject.run(input, plan, { stops: true }), () => ({
      law: 'SHORT_CIRCUIT',
      plan,
      sources: ['after every item', 'each part stopping at its own isDone'],
      cause:
        'isDone holds for a part alone, but not once earlier items are combined on its left, so the part stops too early.',
    }));
  }
}

export function unordered(subject: Subject, input: Input): void {
  const expected = subject.expected(input);
  for (const reordered of input.length <= EVERY_ORDER ? everyOrder(input) : someOrders(input)) {
    const actual = subject.expected(reordered);
    subject.comparer.compare(expected, actual, () => ({
      law: 'UNORDERED',
      facts: { shuffled: render(reordered) },
      sources: ['in order', 'shuffled'],
      cause:
        roundingFault(subject, input, expected, actual) ??
        'the collector claims UNORDERED, but ties, or the order of members or keys, depend on the order of items: drop the claim.',
    }));
  }
}

function everyOrder(input: Input): Input[] {
  if (input.length <= 1) return [input];
  return input.flatMap((item, i) =>
    everyOrder(input.filter((_, j) => j !== i)).map((rest) => [item, ...rest]),
  );
}

/** Reversed, rotated, and with the even positions before the odd ones. */
function someOrders(input: Input): Input[] {
  const rotated = (by: number): Input => [...input.slice(by), ...input.slice(0, by)];
  const evensThenOdds = [0, 1].flatMap((parity) => input.filter((_, i) => i % 2 === parity));
  return [[...input].reverse(), rotated(1), rotated(-1), rotated(input.length >> 1), evensThenOdds];
}
