import { badArgument } from '@foldwise/checks';

/** The bytes that are read, and decoded, at a time. */
export const BLOCK = 64 * 2 ** 10;
/** The longest record, in bytes. */
export const MAX_RECORD = 64 * 2 ** 20;

export type Chunk = string | Uint8Array;

/**
 * A step of the reader, which gives a `T`. The reader does no I/O: when it needs more input it
 * yields, and whoever drives it sends the next chunk, or `undefined` at the end. So the same code
 * serves sources that must be awaited and sources that need not be. Call a step with `yield*`.
 */
export type Pull<T> = Generator<undefined, T, Chunk | undefined>;

/** The input as bytes, in pieces no larger than are asked for. Text is encoded as UTF-8. */
export class Input {
  /** Whether the chunks are text, so that no other encoding applies. */
  isText: boolean | undefined;
  private bytes: Uint8Array = new Uint8Array(0);
  private text = '';
  private isOver = false;

  constructor(
    private readonly reader: string,
    private readonly encoding = 'utf-8',
  ) {}

  /** From 1 to `limit` bytes, or `undefined` at the end. They are valid until the next call. */
  *take(limit: number): Pull<Uint8Array | undefined> {
    while (this.bytes.length === 0) {
      const length = this.encodableLength();
      if (length > 0) {
        this.bytes = new TextEncoder().encode(this.text.slice(0, length));
        this.text = this.text.slice(length);
      } else if (this.isOver) return undefined;
      else this.add(yield);
    }
    const piece = this.bytes.subarray(0, limit);
    this.bytes = this.bytes.subarray(piece.length);
    return piece;
  }

  /** A block of the text, but never the first half of a surrogate pair without its second. */
  private encodableLength(): number {
    const length = Math.min(this.text.length, BLOCK);
    const endsInPair = length > 0 && (this.text.charCodeAt(length - 1) & 0xfc00) === 0xd800;
    return endsInPair && !this.isOver ? length - 1 : length;
  }

  private add(chunk: Chunk | undefined): void {
    if (chunk === undefined) this.isOver = true;
    else if (chunk.length > 0) {
      const isText = typeof chunk === 'string';
      if (isText !== (this.isText ??= isText) && this.encoding !== 'utf-8') {
        const expected = `all text or all bytes, with the encoding ${this.encoding}`;
        throw badArgument(this.reader, 'the chunks', expected, chunk);
      }
      if (isText) this.text += chunk;
      else this.bytes = chunk;
    }
  }
}
