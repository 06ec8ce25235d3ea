// The ways to collect an input: how it is cut into parts, and in what order they are merged.

import { type Input, times } from './inputs.js';
import { render } from './values/render.js';

/** A way to build the state of `size` neighbouring items. */
export type Plan =
  | { readonly kind: 'part'; readonly size: number }
  | { readonly kind: 'merge'; readonly size: number; readonly left: Plan; readonly right: Plan }
  /** The state of `first` takes the remaining items one by one. */
  | { readonly kind: 'resume'; readonly size: number; readonly first: Plan };

/** Up to this size every plan is tried: 90 of them. */
const EXHAUSTIVE = 5;
/** Up to this size every cut is tried. */
const EVERY_CUT = 24;

export function part(size: number): Plan {
  return { kind: 'part', size };
}

export function merge(left: Plan, right: Plan): Plan {
  return { kind: 'merge', size: left.size + right.size, left, right };
}

function resume(first: Plan, size: number): Plan {
  return { kind: 'resume', size, first };
}

export function cutAt(cut: number, size: number): Plan {
  return merge(part(cut), part(size - cut));
}

/** Plans whose parts all hold items, the simplest first. */
export const splits = bySize((size) => {
  const plans = size <= EXHAUSTIVE ? everyPlan(size).slice(1) : somePlans(size);
  return plans.sort((a, b) => steps(a) - steps(b));
});

/** Plans with an empty part: at either end, in the middle, and merged with another. */
export const splitsWithEmptyParts = bySize((size) => {
  const empty = part(0);
  const padded = (plan: Plan): Plan[] => [merge(empty, plan), merge(plan, empty)];
  const goingOn = (cut: number): Plan[] => [
    ...padded(part(cut)).flatMap((left) => [merge(left, part(size - cut)), resume(left, size)]),
    ...padded(part(size - cut)).map((right) => merge(part(cut), right)),
  ];
  const boundaries = size <= EXHAUSTIVE ? [...new Set([0, size >> 1])] : [];
  return [...padded(part(size)), ...boundaries.flatMap(goingOn)];
});

/** A few plans in which a state is handed on: to take more items, or to either side of a merge. */
export function handovers(size: number, canMerge: boolean): Plan[] {
  const merged = size - Math.floor(size / 3);
  const plans = [part(size), resume(part(size >> 1), size)];
  if (!canMerge) return plans;
  return [
    ...plans,
    merged === size ? cutAt(size >> 1, size) : resume(cutAt(merged >> 1, merged), size),
  ];
}

/** The plan with its items, such as `([1] | [2]) | [3]`. */
export function renderPlan(plan: Plan, input: Input): string {
  const nested = (inner: Plan, items: Input): string =>
    inner.kind === 'part' ? render(items) : `(${renderPlan(inner, items)})`;
  if (plan.kind === 'part') return render(input);
  const first = plan.kind === 'merge' ? plan.left : plan.first;
  const [before, after] = [input.slice(0, first.size), input.slice(first.size)];
  return plan.kind === 'merge'
    ? `${nested(first, before)} | ${nested(plan.right, after)}`
    : `${nested(first, before)} then ${render(after)}`;
}

function everyPlan(size: number): Plan[] {
  const merges = (length: number): Plan[] =>
    cuts(length).flatMap((cut) =>
      everyPlan(cut).flatMap((left) => everyPlan(length - cut).map((right) => merge(left, right))),
    );
  const resumed = cuts(size).flatMap((cut) => merges(cut).map((first) => resume(first, size)));
  return [part(size), ...merges(size), ...resumed];
}

function somePlans(size: number): Plan[] {
  const inThree = (cut: number): Plan[] => {
    const first = cutAt(cut >> 1, cut);
    return [resume(first, size), merge(first, part(size - cut)), merge(part(size - cut), first)];
  };
  const tree = (length: number, cutOf: (length: number) => number): Plan =>
    length === 1 ? part(1) : merge(tree(cutOf(length), cutOf), tree(length - cutOf(length), cutOf));
  return [
    ...cuts(size).map((cut) => cutAt(cut, size)),
    ...[...new Set([2, size >> 1, Math.floor((2 * size) / 3), size - 1])].flatMap(inThree),
    tree(size, (length) => length - 1),
    tree(size, () => 1),
    tree(size, (length) => length >> 1),
  ];
}

/** Where to cut `size` items in two: everywhere, or near both ends and at even steps. */
function cuts(size: number): number[] {
  const step = size <= EVERY_CUT ? 1 : size >> 3;
  return times(size, (cut) => cut)
    .slice(1)
    .filter((cut) => cut <= 2 || cut >= size - 2 || cut % step === 0);
}

function steps(plan: Plan): number {
  if (plan.kind === 'part') return 0;
  return 1 + (plan.kind === 'merge' ? steps(plan.left) + steps(plan.right) : steps(plan.first));
}

function bySize(plansFor: (size: number) => Plan[]): (size: number) => readonly Plan[] {
  const known: Plan[][] = [];
  return (size) => (known[size] ??= plansFor(size));
}
