import { badArgument } from '../arguments.js';
import { hasMethod, isIterable } from '../values.js';

/** The part of a web `ReadableStream` that the runners use. */
export interface WebStream<T> {
  getReader(): {
    read(): Promise<{ done: false; value: T } | { done: true; value?: unknown }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** An async or sync iterable, a Node stream or a web `ReadableStream`. */
export type Source<T> = AsyncIterable<T> | Iterable<T | PromiseLike<T>> | WebStream<T>;

interface NodeStream {
  on(event: 'error', listener: () => void): void;
  destroy(): void;
}

interface Cursor<T> {
  next(): IteratorResult<T, unknown> | Promise<{ done?: boolean; value?: unknown }>;
  return?(): unknown;
  release?(): void;
}

/** One way to read every kind of source. It opens at the first read, and closes at most once. */
export class Reader<T> {
  /** Whether `next` gives promises. */
  readonly isAsync: boolean;
  private cursor: Cursor<T> | undefined = undefined;
  private isOver = false;

  constructor(
    runner: string,
    private readonly source: Source<T>,
  ) {
    this.isAsync = hasMethod(source, Symbol.asyncIterator) || hasMethod(source, 'getReader');
    if (!this.isAsync && !isIterable(source)) {
      const advice = hasMethod(source, 'then') ? 'Await the promise first.' : undefined;
      throw badArgument(runner, 'a source', 'an iterable or a stream', source, advice);
    }
    // A Node stream that fails while it waits its turn would end the process. It keeps the error,
    // and throws it at the first read.
    if (isNodeStream(source)) source.on('error', () => {});
  }

  next(): IteratorResult<T> | Promise<IteratorResult<T>> {
    return this.open().next() as IteratorResult<T> | Promise<IteratorResult<T>>;
  }

  /** Notes that the source has ended or failed by itself, and so needs no closing. */
  ended(): void {
    if (!this.isOver) this.cursor?.release?.();
    this.isOver = true;
  }

  async close(): Promise<void> {
    if (this.isOver) return;
    this.isOver = true;
    // A Node stream's iterator would wait for a pending read first, and do nothing before any.
    if (isNodeStream(this.source)) return this.source.destroy();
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

  private open(): Cursor<T> {
    return (this.cursor ??= cursorOf(this.source));
  }
}

function cursorOf<T>(source: Source<T>): Cursor<T> {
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

function isNodeStream(source: unknown): source is NodeStream {
  return hasMethod(source, 'pipe') && hasMethod(source, 'destroy') && hasMethod(source, 'on');
}
