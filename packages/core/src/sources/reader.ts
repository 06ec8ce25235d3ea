import { badArgument, type Given, hasMethod, isIterable } from '@foldwise/checks';
import { BLOCKS, hasBlocks } from './blocks.js';
import { isLineSource, lineCursor } from './line-cursor.js';
import { beginRead, type EndRead } from './read-sources.js';

/** The part of a web `ReadableStream` that the runners use. */
export interface WebStream<T> {
  getReader(): {
    read(): Promise<{ done: false; value: Given<T> } | { done: true; value?: unknown }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
  /** Never called. `T` is inferred from here, since the overloads of `getReader` mislead. */
  pipeTo?(destination: { getWriter(): { write(chunk?: T): unknown } }): unknown;
}

/** An async or sync iterable, a Node stream or a web `ReadableStream`. */
// An array is iterable too, but the compiler gives up on inferring through nested iterables.
export type Source<T> =
  readonly (T | PromiseLike<T>)[] | AsyncIterable<T> | Iterable<T | PromiseLike<T>> | WebStream<T>;

interface NodeStream {
  on(event: 'error', listener: () => void): void;
  destroy(): void;
}

interface Cursor<T> {
  next(): IteratorResult<T, unknown> | Promise<{ done?: boolean; value?: unknown }>;
  return?(): unknown;
  release?(): void;
}

/** One way to read every kind of source. It opens as late as it can, and closes at most once. */
export class Reader<T> {
  /** Whether `next` gives promises. */
  readonly isAsync: boolean;
  #cursor: Cursor<T> | undefined;
  #isOver = false;
  #reads = 0;
  #endRead: EndRead | undefined;
  readonly #runner: string;
  readonly #source: Source<T>;

  constructor(runner: string, source: Source<T>) {
    this.#runner = runner;
    this.#source = source;

    checkSource(runner, source);
    this.isAsync = isAsyncSource(source);
    // A Node stream that fails while it waits its turn would end the process. It keeps the error,
    // and throws it at the first read.
    if (isNodeStream(source)) source.on('error', () => {});
    // Any other emitter, such as a readline interface, drops what comes before it is opened.
    else if (hasMethod(source, 'on')) this.open();
  }

  /** The source's iterator, or what stands for it. */
  open(): Cursor<T> {
    return (this.#cursor ??= cursorOf(this.#runner, this.#source));
  }

  /** A reader to use in this one's place, if the source offers its items in blocks. */
  blocks(): Reader<readonly T[]> | undefined {
    const source = this.#source;
    if (!hasBlocks<T>(source)) return undefined;
    const blocks = new Reader<readonly T[]>(this.#runner, source[BLOCKS]());
    this.ended();
    return blocks;
  }

  next(): IteratorResult<T> | Promise<IteratorResult<T>> {
    const cursor = this.open();
    if (this.#reads++ === 0) {
      this.#endRead = beginRead(this.#runner, holdsItsPlace(this.#source) ? this.#source : cursor);
    }
    return cursor.next() as IteratorResult<T> | Promise<IteratorResult<T>>;
  }

  /** Notes that the source has ended or failed by itself, and so needs no closing. */
  ended(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#endRead?.(this.#reads - 1, true);
    this.#cursor?.release?.();
  }

  /** Ends a pending read of a Node stream, for which closing its iterator would wait. */
  interrupt({ isAbort }: { isAbort: boolean }): void {
    const source = this.#source;
    if (this.#isOver || !isNodeStream(source)) return;
    // As the iterator would, this leaves an HTTP request's socket open for the response.
    if (!isAbort && isHttpRequest(source)) Reflect.set(source, 'socket', null);
    source.destroy();
  }

  async close(): Promise<void> {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#endRead?.(this.#reads, false);
    // A Node stream's iterator does nothing before its first read. After that it knows best: it
    // leaves an HTTP request's socket open for the response.
    if (!this.#cursor && isNodeStream(this.#source)) return this.#source.destroy();
    const cursor = this.open();
    try {
      await cursor.return?.();
    } finally {
      cursor.release?.();
    }
  }

  /** Closes the source where another outcome stands already, so its own failure is dropped. */
  closeQuietly(): Promise<void> {
    return this.close().catch(() => {});
  }
}

export function isSource(value: unknown): boolean {
  return isAsyncSource(value) || isIterable(value);
}

export function checkSource(runner: string, source: unknown): void {
  if (isSource(source)) return;
  const advice = hasMethod(source, 'then') ? 'Await the promise first.' : undefined;
  throw badArgument(runner, 'a source', 'an iterable or a stream', source, advice);
}

function isAsyncSource(value: unknown): boolean {
  return hasMethod(value, Symbol.asyncIterator) || hasMethod(value, 'getReader');
}

function cursorOf<T>(runner: string, source: Source<T>): Cursor<T> {
  if (isLineSource<T>(source)) return lineCursor(runner, source);
  if (hasMethod(source, 'getReader')) {
    const reader = (source as WebStream<T>).getReader();
    return {
      next: () => reader.read(),
      return: () => reader.cancel(),
      release: () => reader.releaseLock(),
    };
  }
  return hasMethod(source, Symbol.asyncIterator)
    ? (source as AsyncIterable<T>)[Symbol.asyncIterator]()
    : (source as Iterable<T>)[Symbol.iterator]();
}

/** Whether all iterators over the source share one position, as over a stream or a cursor. */
function holdsItsPlace(source: object): boolean {
  return (
    isNodeStream(source) ||
    isLineSource(source) ||
    hasMethod(source, 'getReader') ||
    (hasMethod(source, 'next') && isAsyncSource(source))
  );
}

function isNodeStream(source: unknown): source is NodeStream {
  return hasMethod(source, 'pipe') && hasMethod(source, 'destroy') && hasMethod(source, 'on');
}

function isHttpRequest(stream: object): boolean {
  return 'httpVersion' in stream && 'method' in stream && typeof stream.method === 'string';
}
