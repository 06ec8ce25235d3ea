import type { Description } from '../description/description.js';
import { BLOCKS, hasBlocks } from '../sources/blocks.js';
import { beginRead, type EndRead } from '../sources/read-sources.js';
import { compile, type GeneratedLoop } from './compile.js';
import { settings } from './configure.js';

/** A function is optimised better between two calls than in mid-loop, so no call is long. */
const SLICE = 256;

/** Gives items to a collector: on closures at first, then on generated code if many come. */
export class Feeder<T, A> {
  #loop: GeneratedLoop<T, A> | undefined;
  /** The items left until the one attempt to compile; `Infinity` after it. */
  #warmUp = settings.warmUp;
  readonly #collector: Description<T>;
  // Descriptions come in many layouts, so reading a member of one for each item would be slow.
  readonly #accumulator: Description<T>['accumulator'];
  readonly #isDone: Description<T>['isDone'];

  constructor(collector: Description<T>) {
    this.#collector = collector;
    this.#accumulator = collector.accumulator;
    this.#isDone = collector.isDone;
  }

  isDone(state: A): boolean {
    const isDone = this.#isDone;
    return isDone !== undefined && isDone(state);
  }

  add(state: A, item: T): A {
    const loop = this.#loop ?? this.#expect(1);
    return loop ? loop.add(state, item) : this.#accumulator(state, item);
  }

  /**
   * Reads no item once the state is done, and closes a source that it does not exhaust. A runner
   * gives its name, to have the read recorded.
   */
  addAll(state: A, items: Iterable<T>, runner?: string): A {
    if (isIndexed(items)) return this.#addArray(state, items);
    const inBlocks = hasBlocks(items);
    let source: Iterable<unknown> = inBlocks ? items[BLOCKS]() : items;
    if (this.isDone(state)) {
      source[Symbol.iterator]().return?.();
      return state;
    }
    let endRead: EndRead | undefined;
    if (runner) {
      const iterator = source[Symbol.iterator]();
      endRead = beginRead(runner, iterator);
      source = { [Symbol.iterator]: () => iterator };
    }
    let count = 0;
    let isAtEnd = false;
    try {
      for (const next of source) {
        count++;
        state = inBlocks ? this.#addArray(state, next as T[]) : this.add(state, next as T);
        if (this.isDone(state)) return state;
      }
      isAtEnd = true;
      return state;
    } finally {
      endRead?.(count, isAtEnd);
    }
  }

  #addArray(state: A, items: ArrayLike<T>): A {
    const loop = this.#loop ?? this.#expect(items.length);
    const accumulator = this.#accumulator;
    for (let i = 0; i < items.length && !this.isDone(state); i += loop ? SLICE : 1) {
      // Code that was optimised in mid-loop can take twice as long. V8 replaces it only after many
      // calls that never reach the loop, such as this empty one.
      loop?.addSlice(state, items, i, i);
      state = loop ? loop.addSlice(state, items, i, i + SLICE) : accumulator(state, items[i]);
    }
    return state;
  }

  #expect(count: number): GeneratedLoop<T, A> | undefined {
    this.#warmUp -= count;
    if (this.#warmUp >= 0) return undefined;
    this.#warmUp = Infinity;
    return (this.#loop = compile(this.#collector));
  }
}

/** Whether indexing gives the same items as iterating. */
function isIndexed<T>(items: Iterable<T>): items is Iterable<T> & ArrayLike<T> {
  return (
    (Array.isArray(items) || ArrayBuffer.isView(items)) &&
    items[Symbol.iterator] === (items as T[]).values
  );
}
