// Steps push their items, but a loop pulls them. So a stream that is iterated is cut into stages,
// wherever one item may become many. A stage runs as one collector and leaves its outputs in an
// outbox, from which the next stage takes them one by one, as the loop asks.

import { badArgument, isIterable } from '@foldwise/checks';
import { accumulate, type Accumulation, Collector } from '@foldwise/core';
import { FLATTEN, fuse, needOf, type Step } from './step.js';

export class Stage<U> {
  /** How many items it has taken in. */
  count = 0;
  readonly #outbox: unknown[] = [];
  readonly #run: Accumulation<unknown, unknown>;
  /** Whether each output is an iterable, whose items are the ones to pass on. */
  readonly #flattens: boolean;
  readonly #next: Stage<U> | undefined;

  /** The first stage of the steps, which leads to the others. */
  constructor(steps: readonly Step[]) {
    const last = steps.findIndex((step) => step === FLATTEN || step.isBursty);
    const own = last < 0 ? steps : steps.slice(0, last + 1);
    const rest = steps.slice(own.length);
    this.#flattens = own.at(-1) === FLATTEN;
    this.#next = rest.length > 0 ? new Stage(rest) : undefined;

    const demand = this.#flattens ? Infinity : needOf(rest, Infinity);
    const intoOutbox = Collector.of({
      supplier: () => 0,
      accumulator: (count, output) => (this.#outbox.push(output), count + 1),
      isDone: demand === Infinity ? undefined : (count) => count >= demand,
    });
    this.#run = accumulate(fuse(this.#flattens ? own.slice(0, -1) : own, intoOutbox, demand));
  }

  get isDone(): boolean {
    return this.#run.done || this.#next?.isDone === true;
  }

  /** The last stage's outputs for one item, lazily, or `undefined` if there are plainly none. */
  take(item: unknown): Iterable<U> | undefined {
    this.count++;
    this.#run.add(item);
    return this.#passOn();
  }

  /** The last stage's outputs for the items. It closes them when it is done, or is left. */
  *takeAll(items: Iterable<unknown>): Iterable<U> {
    for (const item of items) {
      const outputs = this.take(item);
      if (outputs) for (const output of outputs) yield output;
      if (this.isDone) return;
    }
  }

  /** The outputs that come only at the end of the input. */
  *end(): Iterable<U> {
    if (!this.#next?.isDone) {
      this.#run.result();
      yield* this.#passOn() ?? [];
    }
    if (this.#next) yield* this.#next.end();
  }

  #passOn(): Iterable<U> | undefined {
    const outbox = this.#outbox;
    if (outbox.length === 0) return undefined;
    const outputs = this.#flattens ? outbox.pop() : outbox.splice(0);
    if (!isIterable(outputs)) throw badArgument('flatMap', "map's result", 'iterable', outputs);
    return this.#next ? this.#next.takeAll(outputs) : (outputs as Iterable<U>);
  }
}
