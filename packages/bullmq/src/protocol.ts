// What the caller of a run and its workers agree on.

import { pack, unpack } from '@foldwise/parallel/internal';

/**
 * Raise the first number with any change to `Step`, to the store, or to a built-in collector's
 * state. The second is the version of V8's serializer, whose newer bytes an older Node cannot read.
 */
export const FORMAT = `foldwise-2/v8-${pack('foldwise', 'a header', null)[1]}`;

export const RUNNER = 'collectDistributed';

/**
 * As text, this nearly fills the longest string of V8, and of Redis. A state goes in pieces, but
 * has the same limit, so that one which grows without bound fails its run before it fills Redis.
 */
const MAX_BYTES = 384 * 2 ** 20 - 2 ** 10;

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

export function idOf(run: string, start: number, end: number): string {
  return `${run}-${start}-${end}`;
}

/** The run that a job's id is from, in any format. `undefined` for another kind of job. */
export function runOf(id: string): string | undefined {
  return /^([\da-f-]{36})-\d+-\d+$/.exec(id)?.[1];
}

/** Packed values go to Redis as text. */
export function toText(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('base64');
}

export function toBytes(...texts: string[]): Uint8Array {
  // A small Buffer is a view on a pool, all of which would be copied to a thread.
  const bytes = Buffer.alloc(
    texts.reduce((sum, text) => sum + Buffer.byteLength(text, 'base64'), 0),
  );
  let at = 0;
  for (const text of texts) at += bytes.write(text, at, 'base64');
  return bytes;
}

/** `name` says what was packed. */
export function checkSize(name: string, bytes: Uint8Array, advice: string): void {
  if (bytes.length <= MAX_BYTES) return;
  const megabytes = Math.round(bytes.length / 2 ** 20);
  throw new RangeError(
    `${RUNNER}: ${name} takes ${megabytes} MB, but the limit is about 380 MB. ${advice}`,
  );
}

export function fromText(text: string): unknown {
  return unpack(toBytes(text));
}

export function describeSpan({ start, end }: Pick<Step, 'start' | 'end'>): string {
  return end - start === 1 ? `partition ${start}` : `partitions ${start} to ${end - 1}`;
}
