import { badArgument, hasMethod } from '@foldwise/checks';
import { mismatch, type MismatchFinding } from './findings.js';
import type { Settings } from './options.js';
import type { Outcome } from './outcome.js';
import { difference } from './values/difference.js';
import { opaqueValuesIn } from './values/places.js';

const NOT_REFLEXIVE =
  'equals rejects a result compared with itself. Arithmetic on NaN, an infinity or undefined gives NaN, so start a comparison of numbers with Object.is(a, b) ||.';
const BY_IDENTITY = 'equals compares objects by identity, where it must compare what they hold.';

/** Compares outcomes, with the user's `equals` if there is one. */
export class Comparer {
  constructor(
    private readonly caller: string,
    private readonly equals: Settings['equals'],
  ) {}

  /** Any two throws are the same: a split may well come upon another of the bad items first. */
  same(expected: Outcome, actual: Outcome): boolean {
    if (expected.thrown || actual.thrown) return Boolean(expected.thrown && actual.thrown);
    if (!this.equals) return !difference(expected.snapshot, actual.snapshot);
    const answer = this.equals(freshResult(actual), freshResult(expected));
    if (typeof answer === 'boolean') return answer;
    throw badArgument(this.caller, 'the answer of equals', 'a boolean', answer);
  }

  /** Throws a violation, unless both outcomes are the same. */
  compare(expected: Outcome, actual: Outcome, finding: () => MismatchFinding): void {
    if (this.same(expected, actual)) return;
    let found = finding();
    if (!expected.thrown && !actual.thrown && !difference(expected.snapshot, actual.snapshot)) {
      if (found.law === 'repeatable') found = this.blameEquals(expected, found);
      // Whole runs have passed, so this came from a split, and the law of splits will report it.
      else if (!this.same(expected, expected)) return;
    }
    throw mismatch(expected, actual, found);
  }

  /** What to report where two results look the same, but `equals` rejects them. */
  private blameEquals(result: Outcome, finding: MismatchFinding): MismatchFinding {
    if (!this.same(result, result)) return { ...finding, isUntested: true, cause: NOT_REFLEXIVE };
    return opaqueValuesIn(result.snapshot).length === 0
      ? { ...finding, isUntested: true, cause: BY_IDENTITY }
      : { ...finding, cause: `${finding.cause} Or else ${BY_IDENTITY}` };
  }
}

/** The result, made afresh if it holds an iterator, which an earlier comparison may have used up. */
function freshResult({ value, snapshot, origin }: Outcome): unknown {
  const holdsIterator = opaqueValuesIn(snapshot).some((object) => hasMethod(object, 'next'));
  return holdsIterator && origin ? origin.finish() : value;
}
