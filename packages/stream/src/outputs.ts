import type { Reading } from '@foldwise/core/internal';
import { Stage } from './stage.js';
import type { Step } from './step.js';

/** What asks an async chain for its outputs. */
export interface Consumer<T> {
  put(output: T): void;
  /** Asked after each output, and after each item of the source. */
  wantsMore(): boolean;
}

/** The outputs of an async chain's steps in one run, which are made only as they are asked for. */
export class Outputs<T> {
  readonly #reading: Reading<unknown>;
  readonly #consumer: Consumer<T>;
  readonly #stage: Stage<T> | undefined;
  /** The outputs that are left over from the last item, or from the end of the input. */
  #rest: Iterator<T> | undefined;
  #isSourceOver = false;
  #wantsMore = true;

  constructor(reading: Reading<unknown>, steps: readonly Step[], consumer: Consumer<T>) {
    this.#reading = reading;
    this.#consumer = consumer;
    this.#stage = steps.length > 0 ? new Stage(steps) : undefined;
  }

  /** Gives outputs until the consumer has enough, or resolves to `false` if they run out first. */
  async read(): Promise<boolean> {
    const reading = this.#reading;
    reading.throwIfAborted();
    if (!this.#putRest()) return true;
    if (this.#isSourceOver) return false;
    this.#wantsMore = true;
    if (!this.#stage?.isDone) await reading.readWhile(this.#take);
    if (!this.#wantsMore) return true;

    this.#isSourceOver = true;
    if (!reading.isInterrupted) await reading.close();
    reading.throwIfAborted();
    if (!reading.isInterrupted) this.#rest = this.#stage?.end()[Symbol.iterator]();
    return !this.#putRest();
  }

  /** Closes the iterable that a `flatMap` is in the middle of. */
  close(): void {
    const rest = this.#rest;
    this.#rest = undefined;
    rest?.return?.();
  }

  readonly #take = (item: unknown): boolean => {
    const stage = this.#stage;
    const outputs = stage?.take(item);
    if (!stage) this.#consumer.put(item as T);
    if (outputs) this.#rest = outputs[Symbol.iterator]();
    if ((!outputs || this.#putRest()) && this.#consumer.wantsMore()) return !stage?.isDone;
    this.#wantsMore = false;
    return false;
  };

  /** Whether the consumer took all that was left over, and still wants more. */
  #putRest(): boolean {
    while (this.#rest) {
      const rest = this.#rest;
      // An iterator that ends or throws needs no closing.
      this.#rest = undefined;
      const next = rest.next();
      if (next.done) break;
      this.#rest = rest;
      this.#consumer.put(next.value);
      if (!this.#consumer.wantsMore()) return false;
    }
    return true;
  }
}
