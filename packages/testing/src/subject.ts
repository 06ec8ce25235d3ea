import { isIterable } from '@foldwise/checks';
import type { AnyCollector, Characteristic } from '@foldwise/core';
import { adopt } from '@foldwise/core/internal';
import { Comparer } from './comparer.js';
import { canBeMeant, returnsLength, threw } from './findings.js';
import type { Input } from './inputs.js';
import { Items } from './items.js';
import type { Settings } from './options.js';
import type { Member, Outcome, Throw } from './outcome.js';
import { part, type Plan } from './plans.js';
import { difference } from './values/difference.js';
import type { Snapshot } from './values/snapshot.js';
import { Violation } from './violation.js';

/** How a plan is run. */
export interface RunOptions {
  /** Whether a state that is done takes in no more, as under a runner. */
  readonly stops?: boolean;
  /** Whether the right side of each merge is collected before the left. */
  readonly rightFirst?: boolean;
  /** Is given each state that the plan completes, and returns the one to go on with. */
  readonly handOver?: (state: unknown) => unknown;
}

/** On inputs up to this length the items are checked after every call, to name the member. */
const WATCHED = 2;

/** Carries a throw that `mayThrow` allows to the end of its run. */
class AllowedThrow {
  constructor(readonly thrown: Throw) {}
}

/** The collector under test, with the means to run it. */
export class Subject {
  readonly items = new Items();
  readonly comparer: Comparer;
  readonly collector: AnyCollector<unknown, unknown>;
  private readonly firstRuns = new Map<string, Outcome>();
  private readonly atStart: Snapshot;
  /** What is being tried, for the report of a throw. */
  private input: Input = [];
  private plan: Plan | undefined;
  /** The member, if any, that has returned the result of `push` in place of the array. */
  private returnedPush: Member | undefined;

  constructor(
    readonly caller: string,
    private readonly given: AnyCollector<never, unknown>,
    readonly settings: Settings,
    readonly examples: Input,
  ) {
    this.collector = adopt(caller, given as AnyCollector<unknown, unknown>, 'the first argument');
    this.comparer = new Comparer(caller, settings.equals);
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
      violation = this.returnedPush ? returnsLength(this.returnedPush, error) : error;
    } finally {
      violation = this.items.restore(input, 'the collector', violation && Infinity) ?? violation;
      Object.assign(this, outer);
    }
    return violation;
  }

  /** Calls one of the collector's members. A throw is a violation, or else an `outcome`. */
  call<V>(member: Member, action: () => V): V {
    let value: V;
    try {
      value = action();
    } catch (error) {
      const thrown = { by: member, error };
      const isAllowed = this.settings.mayThrow && !this.returnedPush && canBeMeant(thrown);
      throw isAllowed ? new AllowedThrow(thrown) : threw(thrown, this.plan);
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
    return this.update('accumulator', state, item);
  }

  observe(value: unknown): Outcome {
    return { value, snapshot: this.items.results.take(value) };
  }

  /** The result of the state that `build` gives, or the allowed throw that comes in its way. */
  outcome(build: () => unknown): Outcome {
    let origin: Outcome['origin'];
    try {
      const state = build();
      origin = { state, finish: () => this.finish(state) };
      return { ...this.observe(origin.finish()), origin };
    } catch (error) {
      if (error instanceof AllowedThrow)
        return { snapshot: undefined, origin, thrown: error.thrown };
      throw error;
    }
  }

  /** What `plan` makes of `input`. */
  run(input: Input, plan = part(input.length), options: RunOptions = {}): Outcome {
    this.plan = plan;
    return this.outcome(() => this.stateOf(input, 0, plan, options));
  }

  /** What one state gave, the first time that it took every item of `input`. */
  expected(input: Input): Outcome {
    const key = this.items.keyOf(input);
    const outcome = this.firstRuns.get(key) ?? this.run(input);
    this.firstRuns.set(key, outcome);
    return outcome;
  }

  private finish(state: unknown): unknown {
    return this.call('finisher', () => this.collector.finisher(state));
  }

  private isDone(state: unknown): boolean {
    return this.call('isDone', () => Boolean(this.collector.isDone?.(state)));
  }

  private update(member: 'accumulator' | 'combiner', state: unknown, other: unknown): unknown {
    const next = this.call(member, () => this.collector[member](state, other));
    if (Array.isArray(state) && next === state.length) this.returnedPush = member;
    return next;
  }

  private stateOf(input: Input, from: number, plan: Plan, options: RunOptions): unknown {
    let state: unknown;
    if (plan.kind === 'merge') {
      const buildRight = (): unknown =>
        this.stateOf(input, from + plan.left.size, plan.right, options);
      const early = options.rightFirst ? buildRight() : undefined;
      const left = this.stateOf(input, from, plan.left, options);
      const right = options.rightFirst ? early : buildRight();
      const isFinal = options.stops && this.isDone(left);
      state = isFinal ? left : this.update('combiner', left, right);
    } else {
      const isNew = plan.kind === 'part';
      state = isNew ? this.supply() : this.stateOf(input, from, plan.first, options);
      for (let at = isNew ? 0 : plan.first.size; at < plan.size; at++) {
        if (options.stops && this.isDone(state)) break;
        state = this.add(state, input[from + at]);
      }
    }
    return options.handOver ? options.handOver(state) : state;
  }
}
