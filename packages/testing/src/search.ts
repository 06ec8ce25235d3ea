import { check as runProperty, property } from 'fast-check';
import type { Input, Inputs } from './inputs.js';
import type { Subject } from './subject.js';
import type { Violation } from './violation.js';

/** Tries one input, and throws a `Violation` if the collector breaks a law on it. */
export type Check = (subject: Subject, input: Input) => void;

export interface Counterexample {
  readonly violation: Violation;
  readonly input: Input;
}

/** Shrinking ends once it has tried this many items. A count, unlike a clock, is repeatable. */
const SHRINK_BUDGET = 20_000;

/** The smallest input found on which `check` fails. It leaves every item as it was. */
export function search(subject: Subject, check: Check, inputs: Inputs): Counterexample | undefined {
  let found: Counterexample | undefined;
  try {
    found = findAndShrink(subject, check, inputs);
  } finally {
    // Until now, only the outer objects of each item were checked.
    const input = subject.items.changed();
    const violation = subject.items.restore(input, 'the collector', Infinity);
    if (violation) found = { violation, input };
  }
  return found;
}

function findAndShrink(subject: Subject, check: Check, inputs: Inputs): Counterexample | undefined {
  // A collector that leaks state would fail on an input that it passed, and hide where it began.
  const tried = new Set<string>();
  let found: Counterexample | undefined;
  let budget = SHRINK_BUDGET;

  function passes(input: Input): boolean {
    const key = subject.items.keyOf(input);
    if (tried.has(key) || (found && (budget -= input.length) < 0)) return true;
    tried.add(key);
    const violation = subject.attempt(input, () => check(subject, input));
    if (!violation || (found && violation.law !== found.violation.law)) return true;
    found = { violation, input };
    return false;
  }

  const failing = inputs.systematic.find((input) => !passes(input));
  if (!failing && inputs.runs === 0) return undefined;

  // What `passes` throws is a fault of the oracle or of `equals`, and no counterexample.
  let misuse: { error: unknown } | undefined;
  const holds = property(failing ? inputs.shrinkerOf(failing) : inputs.random, (input) => {
    if (input === failing) return false;
    try {
      return misuse !== undefined || passes(input);
    } catch (error) {
      misuse = { error };
      return true;
    }
  });
  runProperty(holds, {
    seed: inputs.seed,
    numRuns: failing ? 1 : inputs.runs,
    examples: failing ? [[failing as unknown[]]] : [],
    endOnFailure: false,
  });
  if (misuse) throw misuse.error;
  return found;
}
