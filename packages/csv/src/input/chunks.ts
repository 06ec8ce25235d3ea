import { tagOf } from '@foldwise/checks';
import type { Chunk } from './input.js';

/** A value as text or bytes, or `undefined` if it is neither. */
export function asChunk(value: unknown): Chunk | undefined {
  if (typeof value === 'string' || tagOf(value) === 'Uint8Array') return value as Chunk;
  return tagOf(value) === 'ArrayBuffer' ? new Uint8Array(value as ArrayBuffer) : undefined;
}
