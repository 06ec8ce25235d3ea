/**
 * A source that makes its items in arrays, such as a CSV reader, may offer those arrays under this
 * symbol. A runner then gives each to the generated loop, and waits once for each, not for each
 * item. The blocks hold the same items as iterating gives, and none of them is a promise.
 */
export const BLOCKS: unique symbol = Symbol.for('foldwise.blocks');

export interface BlockIterable<T> extends Iterable<T> {
  [BLOCKS](): Iterable<readonly T[]>;
}

export interface AsyncBlockIterable<T> extends AsyncIterable<T> {
  [BLOCKS](): AsyncIterable<readonly T[]>;
}

export function hasBlocks<T>(source: Iterable<T>): source is BlockIterable<T>;
export function hasBlocks<T>(source: unknown): source is BlockIterable<T> | AsyncBlockIterable<T>;
export function hasBlocks(source: unknown): boolean {
  return typeof (source as Partial<BlockIterable<unknown>>)[BLOCKS] === 'function';
}
