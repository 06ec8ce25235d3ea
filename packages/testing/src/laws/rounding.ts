// Tells the rounding of floating-point numbers from a fault of the collector.

import type { Input } from '../inputs.js';
import type { Outcome } from '../outcome.js';
import type { Check } from '../search.js';
import type { Subject } from '../subject.js';
import { differences } from '../values/difference.js';
import { pathTo, placesIn } from '../values/places.js';
import type { Snapshot } from '../values/snapshot.js';
import type { Violation } from '../violation.js';

/** Two numbers that should be one. */
interface Gap {
  readonly path: string;
  readonly expected: number;
  readonly actual: number;
  /** The largest size that a number has at this place, also for each item alone. */
  readonly scale: number;
}

/** What one item may add to the error of a few operations, relative to their operands. */
const ERROR_PER_ITEM = 16 * Number.EPSILON;
/** Rounding grows to this relative size in 32 bits, or where large numbers cancel. So may a fault. */
const DOUBTFUL = 1e-6;
/** Up to this length, rounding has had no time to grow into something that looks like a fault. */
const SHORT = 3;

const ROUNDING = 'floating-point rounding depends on the order of operations';

/** The check, but on short inputs alone, and ignoring rounding, which can hide a real fault. */
export function apartFromRounding(check: Check): Check {
  return (subject, input) => {
    if (input.length > SHORT) return;
    const violation = subject.attempt(input, () => check(subject, input));
    if (violation && !blamesRounding(violation)) throw violation;
  };
}

export function blamesRounding({ finding }: Violation): boolean {
  return finding.cause.includes(ROUNDING);
}

/** The cause, if two outcomes of `input` differ by rounding. */
export function roundingFault(
  subject: Subject,
  input: Input,
  expected: Outcome,
  actual: Outcome,
): string | undefined {
  if (expected.thrown || actual.thrown) return undefined;
  const gapsIn = (view: (outcome: Outcome) => Snapshot): Gap[] =>
    gapsBetween(subject, input, [expected, actual], view);
  const isSlight = (gap: Gap): boolean => size(gap) <= ERROR_PER_ITEM * input.length * gap.scale;

  const inResult = gapsIn(({ snapshot }) => snapshot);
  if (all(inResult, isSlight)) return `${ROUNDING}. ${remedy(inResult)}`;
  if (all(inResult, (gap) => isSlight(gap) || overflows(gap))) {
    return `${ROUNDING}, and a number overflows in one of these: scale the numbers down, or check with smaller items.`;
  }
  const inState = gapsIn(({ origin }) => subject.items.results.take(origin?.state));
  if (all(inState, isSlight)) {
    return `${ROUNDING}, and the finisher magnifies that of state${inState[0].path}. ${remedy(inResult)}`;
  }
  const largest = [...numbersIn(subject, input)].reduce(
    (most, n) => Math.max(most, Math.abs(n)),
    0,
  );
  const isDoubtful = (gap: Gap): boolean =>
    size(gap) <= DOUBTFUL * gap.scale || isSlight({ ...gap, scale: Math.max(gap.scale, largest) });
  if (all(inResult, isDoubtful)) {
    return `either ${ROUNDING}, or these items barely show a real fault: try items of like size that lie well apart. ${remedy(inResult)}`;
  }
  return undefined;
}

/** The differences in a view of two outcomes, or none if any is not caused by float arithmetic. */
function gapsBetween(
  subject: Subject,
  input: Input,
  [first, second]: [Outcome, Outcome],
  view: (outcome: Outcome) => Snapshot,
): Gap[] {
  const given = numbersIn(subject, input);
  const scales = scalesOf(subject, input, view);
  const gaps: Gap[] = [];
  for (const { path, expected, actual } of differences(view(first), view(second))) {
    if (typeof expected !== 'number' || typeof actual !== 'number') return [];
    const sizes = [expected, actual].filter(Number.isFinite).map(Math.abs);
    const scale = Math.max(scales.get(path) ?? 0, ...sizes);
    const areExact = [expected, actual, Math.ceil(scale)].every(Number.isSafeInteger);
    const areCopied = given.has(expected) && given.has(actual);
    if (areExact || areCopied) return [];
    gaps.push({ path, expected, actual, scale });
  }
  return gaps;
}

/** An error is small beside the operands, and need not be beside a result in which they cancel. */
function scalesOf(
  subject: Subject,
  input: Input,
  view: (outcome: Outcome) => Snapshot,
): Map<string, number> {
  const scales = new Map<string, number>();
  for (const item of new Set(input)) {
    subject.attempt([item], () => {
      for (const place of placesIn(view(subject.expected([item])))) {
        const { snapshot } = place;
        if (typeof snapshot !== 'number' || !Number.isFinite(snapshot)) continue;
        const path = pathTo(place);
        scales.set(path, Math.max(scales.get(path) ?? 0, Math.abs(snapshot)));
      }
    });
  }
  return scales;
}

function numbersIn(subject: Subject, input: Input): Set<number> {
  const parts = placesIn(subject.items.results.take(input)).map(({ snapshot }) => snapshot);
  return new Set(parts.filter((part): part is number => Number.isFinite(part)));
}

function all(gaps: Gap[], test: (gap: Gap) => boolean): boolean {
  return gaps.length > 0 && gaps.every(test);
}

function size({ expected, actual }: Gap): number {
  return Math.abs(expected - actual);
}

function overflows(gap: Gap): boolean {
  return !Number.isFinite(size(gap)) && gap.scale ** 2 === Infinity;
}

function remedy(gaps: Gap[]): string {
  const scale = gaps.reduce((most, gap) => Math.max(most, gap.scale), 0) || 1;
  const floor = Number(scale.toPrecision(1));
  const isOneNumber = gaps[0]?.path === '';
  return [
    `Compute exactly, or allow for rounding${isOneNumber ? '' : ' in each number of the result, as this does for one'}:`,
    '',
    `  equals: (a, b) => Object.is(a, b) || Math.abs(a - b) < 1e-9 * Math.max(${floor}, Math.abs(b))`,
  ].join('\n');
}
