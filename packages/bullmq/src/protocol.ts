// What the caller of a run and its workers agree on.

import { pack, unpack } from '@foldwise/parallel/internal';

/**
 * Raise the first number with any change to `Step`, to the store, or to a built-in collector's
 * state. The second is the version of V8's serializer, whose newer bytes an older Node cannot read.
 */
export const FORMAT = `foldwise-1/v8-${pack('foldwise', 'a header', null)[1]}`;

/** The data of one BullMQ job: to collect a partition, or to merge the states of its children. */
export interface Step {
  readonly format: string;
  readonly run: string;
  /** The id of the root of its flow. */
  readonly root: string;
  /** It covers the partitions from `start` up to, but not including, `end`. */
  readonly start: number;
  readonly end: number;
  /** Of a leaf. Packed, like `error`. */
  readonly partition?: string;
  /** Their ids, in the order of their partitions. */
  readonly children: readonly string[];
  /** The report of why it failed, which a worker adds. */
  readonly error?: string;
}

/** Packed values go to Redis as text. */
export function toText(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
}

export function toBytes(text: string): Uint8Array {
  // A small Buffer is a view on a pool, all of which would be copied to a thread.
  return new Uint8Array(Buffer.from(text, 'base64'));
}

export function fromText(text: string): unknown {
  return unpack(toBytes(text));
}

export function describeSpan({ start, end }: Pick<Step, 'start' | 'end'>): string {
  return end - start === 1 ? `partition ${start}` : `partitions ${start} to ${end - 1}`;
}
