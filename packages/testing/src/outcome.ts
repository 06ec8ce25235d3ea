// What a run gives, and whether two runs gave the same.

import { badArgument, hasMethod } from '@foldwise/checks';
import { mismatch, type Throw, type Verdict } from './findings.js';
import type { Settings } from './options.js';
import { difference } from './values/difference.js';
import { veiledIn } from './values/places.js';
import type { Snapshot } from './values/snapshot.js';

/** A result, and a picture of it from when it was new: it may be part of a state that goes on. */
export interface Outcome {
  readonly value?: unknown;
  readonly snapshot: Snapshot;
  /** The state that the finisher was given, and a way to finish it once more. */
  readonly origin?: { readonly state: unknown; readonly finish: () => unknown } | undefined;
  /** What took the place of a result, under `mayThrow`. */
  readonly thrown?: Throw;
}

const NOT_REFLEXIVE =
  'equals rejects a result compared with itself. Arithmetic on NaN, an infinity or undefined gives NaN, so start a comparison of numbers with Object.is(a, b) ||.';
const BY_IDENTITY = 'equals compares objects by identity, where it must compare what they hold.';

/** Compares outcomes, with the user's `equals` if there is one. */
export class Judge {
  constructor(
    private readonly caller: string,
    private readonly equals: Settings['equals'],
  ) {}

  /** Any two throws are the same: a split may well come upon another of the bad items first. */
  same(expected: Outcome, actual: Outcome): boolean {
    if (expected.thrown || actual.thrown) return Boolean(expected.thrown && actual.thrown);
    if (!this.equals) return !difference(expected.snapshot, actual.snapshot);
    const answer = this.equals(unread(actual), unread(expected));
    if (typeof answer === 'boolean') return answer;
    throw badArgument(this.caller, 'the answer of equals', 'a boolean', answer);
  }

  /** Throws the verdict, unless both outcomes are the same. */
  compare(expected: Outcome, actual: Outcome, verdict: () => Verdict): void {
    if (this.same(expected, actual)) return;
    let found = verdict();
    if (!expected.thrown && !actual.thrown && !difference(expected.snapshot, actual.snapshot)) {
      if (found.law === 'repeatable') found = this.doubtEquals(expected, found);
      // Whole runs have passed, so this came from a split, and the law of splits will report it.
      else if (!this.same(expected, expected)) return;
    }
    throw mismatch(expected, actual, found);
  }

  /** The verdict on two runs whose results look the same, and that `equals` rejects. */
  private doubtEquals(result: Outcome, verdict: Verdict): Verdict {
    if (!this.same(result, result)) return { ...verdict, isUntested: true, cause: NOT_REFLEXIVE };
    return veiledIn(result.snapshot).length === 0
      ? { ...verdict, isUntested: true, cause: BY_IDENTITY }
      : { ...verdict, cause: `${verdict.cause} Or else ${BY_IDENTITY}` };
  }
}

/** The result, made afresh if it holds an iterator, which an earlier comparison may have used up. */
function unread({ value, snapshot, origin }: Outcome): unknown {
  const holdsIterator = veiledIn(snapshot).some((object) => hasMethod(object, 'next'));
  return holdsIterator && origin ? origin.finish() : value;
}
