import type { Chunk } from './input.js';

/** Gives the next chunk, or `undefined` at the end. */
export type NextChunk = () => Promise<Chunk | undefined>;

/** Compressed bytes are written this many at a time. They unpack to at most 1,000 times as many. */
const PIECE = 32 * 2 ** 10;

/** A source of chunks, unpacked if it starts as gzip does. */
export class Gunzip {
  private nextChunk: NextChunk | undefined;
  /** Unpacked chunks that are yet to be given out. */
  private readonly output: Uint8Array[] = [];
  private input: Uint8Array = new Uint8Array(0);
  private isWriting = false;
  private outcome: { error: unknown } | 'ended' | undefined;
  private wake = (): void => {};
  private reader: ReadableStreamDefaultReader<Uint8Array> | undefined;

  constructor(
    private readonly caller: string,
    private readonly source: NextChunk,
  ) {}

  async next(): Promise<Chunk | undefined> {
    if (this.nextChunk) return this.nextChunk();
    let head = await this.source();
    while (typeof head === 'object' && head.length < 2 && (head[0] ?? 0x1f) === 0x1f) {
      const first = Uint8Array.from(head);
      const more = await this.source();
      if (more === undefined) {
        this.nextChunk = () => Promise.resolve(undefined);
        return first;
      }
      head = joined(first, typeof more === 'string' ? new TextEncoder().encode(more) : more);
    }
    if (typeof head !== 'object' || head[0] !== 0x1f || head[1] !== 0x8b) {
      this.nextChunk = this.source;
      return head;
    }

    const { readable, writable } = new DecompressionStream('gzip');
    const writer = writable.getWriter();
    this.input = head;
    void this.drain((this.reader = readable.getReader()));
    this.nextChunk = () => this.unpacked(writer);
    return this.nextChunk();
  }

  /** Frees the decompressor. The source is the caller's to close. */
  close(): void {
    this.reader?.cancel().catch(() => {});
  }

  /**
   * Input is written only while there is no output to give. A pipe would be simpler, but Node 20's
   * `DecompressionStream` takes hundreds of megabytes before it holds its writer back.
   */
  private async unpacked(writer: WritableStreamDefaultWriter): Promise<Chunk | undefined> {
    while (this.output.length === 0 && !this.outcome) {
      if (!this.isWriting) this.write(writer).catch((error: unknown) => this.settle({ error }));
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    if (this.output.length === 0 && typeof this.outcome === 'object') throw this.outcome.error;
    return this.output.shift();
  }

  /** It rejects only if the source does. A fault in the archive shows on the readable side. */
  private async write(writer: WritableStreamDefaultWriter): Promise<void> {
    this.isWriting = true;
    if (this.input.length === 0) {
      const chunk = await this.source();
      if (chunk === undefined) return writer.close().catch(() => {});
      this.input = typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk;
    }
    // A copy, since the source may fill its buffer again while this is still being unpacked.
    const piece = new Uint8Array(this.input.subarray(0, PIECE));
    this.input = this.input.subarray(piece.length);
    const isWritten = await writer.write(piece).then(
      () => true,
      () => false,
    );
    this.isWriting = !isWritten;
    this.wake();
  }

  private async drain(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<void> {
    try {
      for (let read = await reader.read(); !read.done; read = await reader.read()) {
        this.output.push(read.value);
        this.wake();
      }
      this.settle('ended');
    } catch (cause) {
      const problem = 'the gzip archive is cut off or damaged. Fetch it, or pack it, again.';
      this.settle({ error: new SyntaxError(`${this.caller}: ${problem}`, { cause }) });
    }
  }

  private settle(outcome: Gunzip['outcome']): void {
    this.outcome ??= outcome;
    this.wake();
  }
}

function joined(left: Uint8Array, right: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(left.length + right.length);
  bytes.set(left);
  bytes.set(right, left.length);
  return bytes;
}
