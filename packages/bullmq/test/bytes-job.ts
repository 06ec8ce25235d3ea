// A job whose small partitions come to large states: a list of byte arrays.

import { appendFileSync } from 'node:fs';
import { head, toArray } from '@foldwise/collectors';
import { Collector } from '@foldwise/core';
import { defineJob } from '@foldwise/parallel';

/** The pattern's length is prime, so a piece that is lost or out of place shows. */
export const bytesOf = (size: number) =>
  new Uint8Array(
    Buffer.alloc(
      size,
      Uint8Array.from({ length: 251 }, (_, i) => i),
    ).buffer,
  );

const list = toArray<Uint8Array>();

const COLLECTORS = {
  list,
  /** It can stop early, so the caller fetches the state of each partition. */
  head: head<Uint8Array>(99),
  /** A merge comes to 390 MB, which need not cross Redis first. */
  swelling: Collector.of({ ...list, combiner: () => [new Uint8Array(390 * 2 ** 20)] }),
};

export default defineJob({
  url: __filename,
  read({ size, log }: { size: number; log?: string }) {
    if (log) appendFileSync(log, `${process.pid}\n`);
    return [bytesOf(size)];
  },
  collector: (use: keyof typeof COLLECTORS = 'list') => COLLECTORS[use],
});
