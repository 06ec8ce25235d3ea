// Works out what is wrong with a combiner, by a few experiments around the split that failed.

import type { Input } from '../inputs.js';
import type { Outcome } from '../outcome.js';
import { cutAt, type Plan } from '../plans.js';
import type { Subject } from '../subject.js';
import { difference } from '../values/difference.js';

type Side = 'left' | 'right';

/** The cause, if only one of a whole run and a split throws. */
export function throwFault(whole: Outcome, split: Outcome): string | undefined {
  if (whole.thrown?.by === 'accumulator') {
    return 'the combiner lets through what the accumulator refuses: it must make the same check across both sides, and keep what that check needs.';
  }
  if (split.thrown?.by === 'accumulator') {
    return 'the accumulator refuses an item that it accepts in one run: a part starts from an empty state, and a merged state must go on like any other.';
  }
  if (split.thrown?.by === 'combiner') {
    return 'the combiner refuses two states whose items one run accepts, and either may be empty.';
  }
  if (!whole.thrown && !split.thrown) return undefined;
  return 'the combiner builds another state than one run does, and the finisher refuses only one of them.';
}

/** One sentence on why `plan` gives `actual`, where every simpler plan gives the right result. */
export function combinerFault(subject: Subject, input: Input, plan: Plan, actual: Outcome): string {
  const experiments = new Experiments(subject, input);
  if (!experiments.mergeGives([], [], [])) {
    return "the supplier's state is not neutral, so the combiner counts its starting value once for each part.";
  }
  if (experiments.takesLeftTwice())
    return 'the combiner reads left where it means right, and so takes it twice.';
  const [leftLoss, rightLoss] = [experiments.loss('left'), experiments.loss('right')];
  if (leftLoss && rightLoss) {
    return 'the combiner alters each side even when the other is empty: it drops a field, or does not weigh the parts by their sizes.';
  }
  const loss = leftLoss ?? rightLoss;
  if (loss) return loss;

  if (plan.kind !== 'merge' || plan.left.kind !== 'part' || plan.right.kind !== 'part') {
    return 'one merge looks right, but the combiner leaves a field of the merged state stale (a count, a last item, an order), or is not associative.';
  }
  const [left, right] = [input.slice(0, plan.left.size), input.slice(plan.left.size)];
  const isLike = (items: Input): boolean =>
    experiments.holds(items, () => subject.comparer.same(subject.expected(items), actual));
  if (isLike(left) && !isLike(right)) {
    return 'the combiner keeps left alone here, and loses what right adds to it or what spans the seam between them.';
  }
  if (isLike([...right, ...left]) && !isLike(left) && experiments.mergeGives(right, left, input)) {
    return 'the combiner puts right before left, or lets right win a tie or a key that both hold.';
  }
  return 'the combiner misses what spans the seam between the parts: a pair of neighbours, a key on both sides, a position to shift, a weight, or a limit that holds for both together.';
}

class Experiments {
  /** Short inputs on which a side can be told from an empty one. */
  private readonly probes: Input[];

  constructor(
    private readonly subject: Subject,
    private readonly input: Input,
  ) {
    this.probes = [input, ...subject.examples.slice(0, 16).map((item) => [item])];
  }

  /** The answer of an experiment. One that throws says no. */
  holds(items: Input, experiment: () => boolean): boolean {
    let answer = false;
    this.subject.attempt(items, () => (answer = experiment()));
    return answer;
  }

  /** Whether `left | right` gives the result of one run over `whole`. */
  mergeGives(left: Input, right: Input, whole: Input): boolean {
    const { subject } = this;
    return this.holds([...left, ...right], () =>
      subject.comparer.same(subject.expected(whole), this.merged(left, right)),
    );
  }

  takesLeftTwice(): boolean {
    return this.probes.some(
      (items) =>
        !this.mergeGives(items, [], items) && this.mergeGives(items, [], [...items, ...items]),
    );
  }

  /** What the combiner loses of one side, even when the other is empty. */
  loss(side: Side): string | undefined {
    const { subject, input } = this;
    const alone = (items: Input): [Input, Input] => (side === 'left' ? [items, []] : [[], items]);
    let path: string | undefined;
    this.holds(input, () => {
      const [expected, actual] = [subject.expected(input), this.merged(...alone(input))];
      if (!subject.comparer.same(expected, actual))
        path = difference(expected.snapshot, actual.snapshot)?.path ?? '';
      return true;
    });
    if (path === undefined) return undefined;
    if (this.probes.every((items) => this.mergeGives(...alone(items), []))) {
      return `the combiner ignores ${side}, and returns only what ${side === 'left' ? 'right' : 'left'} holds.`;
    }
    return path
      ? `the combiner merges some of the state, but loses ${side}'s share of result${path}.`
      : `the combiner loses or alters some of what ${side} holds: it must carry over every field and every kind of item.`;
  }

  private merged(left: Input, right: Input): Outcome {
    return this.subject.run([...left, ...right], cutAt(left.length, left.length + right.length));
  }
}
