import type { Description } from '../description/description.js';
import { BLOCKS, hasBlocks } from './blocks.js';
import { compile, type GeneratedLoop } from './compile.js';
import { settings } from './configure.js';

/** A function is optimised better between two calls than in mid-loop, so no call is long. */
const SLICE = 256;

/** Gives items to a collector: on closures at first, then on generated code if many come. */
export class Feeder<T, A> {
  #engine: GeneratedLoop<T, A> | undefined;
  /** The items left until the one attempt to compile; `Infinity` after it. */
  #warmUp = settings.warmUp;
  readonly #collector: Description<T>;

  constructor(collector: Description<T>) {
    this.#collector = collector;
  }

  isDone(state: A): boolean {
    const { isDone } = this.#collector;
    return isDone !== undefined && isDone(state);
  }

  add(state: A, item: T): A {
    const engine = this.#engine ?? this.#expect(1);
    return engine ? engine.add(state, item) : this.#collector.accumulator(state, item);
  }

  /** Reads no item once the state is done, and closes a source that it does not exhaust. */
  addAll(state: A, items: Iterable<T>): A {
    if (isIndexed(items)) return this.#addArray(state, items);
    return hasBlocks(items)
      ? this.#addEach(state, items[BLOCKS](), this.#addArray)
      : this.#addEach(state, items, this.add);
  }

  #addEach<U>(state: A, source: Iterable<U>, add: (state: A, next: U) => A): A {
    if (this.isDone(state)) {
      source[Symbol.iterator]().return?.();
      return state;
    }
    for (const next of source) {
      state = add.call(this, state, next);
      if (this.isDone(state)) break;
    }
    return state;
  }

  #addArray(state: A, items: ArrayLike<T>): A {
    const engine = this.#engine ?? this.#expect(items.length);
    const { accumulator } = this.#collector;
    for (let i = 0; i < items.length && !this.isDone(state); i += engine ? SLICE : 1) {
      // Code that was optimised in mid-loop can take twice as long. V8 replaces it only after many
      // calls that never reach the loop, such as this empty one.
      engine?.addSlice(state, items, i, i);
      state = engine ? engine.addSlice(state, items, i, i + SLICE) : accumulator(state, items[i]);
    }
    return state;
  }

  #expect(count: number): GeneratedLoop<T, A> | undefined {
    this.#warmUp -= count;
    if (this.#warmUp >= 0) return undefined;
    this.#warmUp = Infinity;
    return (this.#engine = compile(this.#collector));
  }
}

/** Whether indexing gives the same items as iterating. */
function isIndexed<T>(items: Iterable<T>): items is Iterable<T> & ArrayLike<T> {
  return (
    (Array.isArray(items) || ArrayBuffer.isView(items)) &&
    items[Symbol.iterator] === (items as T[]).values
  );
}
