import type { AnyCollector, Characteristic } from '@foldwise/core';
import { adopt, badArgument, isIterable } from '@foldwise/core/internal';
import type { Input } from './inputs.js';
import { Items } from './items.js';
import type { Settings } from './options.js';
import { part, type Plan } from './plans.js';
import { difference, isRounding } from './values/difference.js';
import { render, renderSnapshot } from './values/render.js';
import type { Snapshot } from './values/snapshot.js';
import { type Finding, Violation } from './violation.js';

/** A result, and a picture of it from when it was new: it may be part of a state that goes on. */
export interface Outcome {
  readonly value: unknown;
  readonly snapshot: Snapshot;
}

/** How a plan is carried out. */
export interface Manner {
  /** Whether a state that is done takes in no more, as under a runner. */
  readonly stops?: boolean;
  /** Whether the right side of each merge is collected before the left. */
  readonly rightFirst?: boolean;
  /** Is given each state that the plan completes, and returns the one to go on with. */
  readonly handOver?: (state: unknown) => unknown;
}

/** What a law says about two outcomes that differ. */
export interface Verdict extends Finding {
  /** Where the expected and the actual outcome come from. */
  readonly sources?: readonly [expected: string, actual: string];
}

type Member = 'supplier' | 'accumulator' | 'combiner' | 'finisher' | 'isDone' | 'codec';

const THROW_CAUSES: Record<Member, string> = {
  supplier: 'the supplier cannot make a state.',
  accumulator: 'the accumulator does not expect this item, or the state that it was handed.',
  combiner:
    'the combiner is unfinished or does not expect these states; leave it out if the input must not be split.',
  finisher: 'the finisher does not expect this state, and any input or part may be empty.',
  isDone: 'isDone does not expect this state, and it is asked about an empty one too.',
  codec: 'the codec does not expect this state, or decode does not expect what encode gives.',
};

/** On inputs up to this length the items are looked at after every call, to name the culprit. */
const WATCHED = 2;

/** The collector under test, with the means to run it and to compare what it gives. */
export class Subject {
  readonly items = new Items();
  readonly collector: AnyCollector<unknown, unknown>;
  private readonly firstRuns = new Map<string, Outcome>();
  private readonly atStart: Snapshot;
  /** What is being tried, for the report of a throw. */
  private input: Input = [];
  private plan: Plan | undefined;

  constructor(
    readonly caller: string,
    private readonly given: AnyCollector<never, unknown>,
    readonly settings: Settings,
    readonly examples: Input,
  ) {
    this.collector = adopt(caller, given as AnyCollector<unknown, unknown>, 'the first argument');
    this.atStart = this.items.states.take(given);
  }

  get canMerge(): boolean {
    return !this.declares('SEQUENTIAL');
  }

  /** Whether the collector has the characteristic, or claims one that `Collector.of` would drop. */
  declares(name: Characteristic): boolean {
    const claimed = this.given.characteristics;
    return (
      this.collector.characteristics.has(name) ||
      (isIterable(claimed) && [...claimed].includes(name))
    );
  }

  /** The path of a field of the collector itself that has changed, such as `.count`. */
  changedField(): string | undefined {
    return difference(this.atStart, this.items.states.take(this.given))?.path;
  }

  /** Runs `action`, leaves the items of `input` as they were, and returns what went wrong. */
  attempt(input: Input, action: () => void): Violation | undefined {
    const outer = { input: this.input, plan: this.plan };
    this.items.keyOf(input);
    this.input = input;
    this.plan = undefined;
    let violation: Violation | undefined;
    try {
      action();
    } catch (error) {
      if (!(error instanceof Violation)) throw error;
      violation = error;
    } finally {
      violation = this.items.restore(input, 'the collector', violation && Infinity) ?? violation;
      Object.assign(this, outer);
    }
    return violation;
  }

  /** Calls one of the collector's members. A throw is a violation. */
  call<V>(member: Member, action: () => V): V {
    let value: V;
    try {
      value = action();
    } catch (error) {
      const isMissingReturn = /is a return missing/.test(render(error));
      throw new Violation({
        law: 'no-throw',
        plan: this.plan,
        facts: { thrown: `${render(error)}  (by the ${member})` },
        cause: isMissingReturn ? `the ${member} does not return the state.` : THROW_CAUSES[member],
        thrown: { cause: error },
      });
    }
    const mutation =
      this.input.length <= WATCHED && this.items.restore(this.input, `the ${member}`);
    if (mutation) throw mutation;
    return value;
  }

  supply(): unknown {
    return this.call('supplier', this.collector.supplier);
  }

  add(state: unknown, item: unknown): unknown {
    return this.call('accumulator', () => this.collector.accumulator(state, item));
  }

  finish(state: unknown): unknown {
    return this.call('finisher', () => this.collector.finisher(state));
  }

  isDone(state: unknown): boolean {
    return this.call('isDone', () => Boolean(this.collector.isDone?.(state)));
  }

  observe(value: unknown): Outcome {
    return { value, snapshot: this.items.results.take(value) };
  }

  /** The state that `plan` builds from `input`. */
  build(input: Input, plan = part(input.length), manner: Manner = {}): unknown {
    this.plan = plan;
    return this.stateOf(input, 0, plan, manner);
  }

  run(input: Input, plan?: Plan, manner?: Manner): Outcome {
    return this.observe(this.finish(this.build(input, plan, manner)));
  }

  /** What one state gave, the first time that it took every item of `input`. */
  expected(input: Input): Outcome {
    const key = this.items.keyOf(input);
    const outcome = this.firstRuns.get(key) ?? this.run(input);
    this.firstRuns.set(key, outcome);
    return outcome;
  }

  same(expected: Outcome, actual: Outcome): boolean {
    const { equals } = this.settings;
    if (!equals) return !difference(expected.snapshot, actual.snapshot);
    const answer = equals(actual.value, expected.value);
    if (typeof answer === 'boolean') return answer;
    throw badArgument(this.caller, 'the answer of equals', 'a boolean', answer);
  }

  /** Throws the verdict, unless both outcomes are the same. */
  compare(expected: Outcome, actual: Outcome, verdict: () => Verdict): void {
    if (!this.same(expected, actual)) throw mismatch(expected.snapshot, actual.snapshot, verdict());
  }

  private stateOf(input: Input, from: number, plan: Plan, manner: Manner): unknown {
    let state: unknown;
    if (plan.kind === 'merge') {
      const buildRight = (): unknown =>
        this.stateOf(input, from + plan.left.size, plan.right, manner);
      const early = manner.rightFirst ? buildRight() : undefined;
      const left = this.stateOf(input, from, plan.left, manner);
      const right = manner.rightFirst ? early : buildRight();
      const isFinal = manner.stops && this.isDone(left);
      state = isFinal ? left : this.call('combiner', () => this.collector.combiner(left, right));
    } else {
      const isNew = plan.kind === 'part';
      state = isNew ? this.supply() : this.stateOf(input, from, plan.first, manner);
      for (let at = isNew ? 0 : plan.first.size; at < plan.size; at++) {
        if (manner.stops && this.isDone(state)) break;
        state = this.add(state, input[from + at]);
      }
    }
    return manner.handOver ? manner.handOver(state) : state;
  }
}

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
