// A job whose small partitions come to large states: a list of byte arrays.

import { appendFileSync } from 'node:fs';
import { toArray } from '@foldwise/collectors';
import { defineJob } from '@foldwise/parallel';

/** The pattern's length is prime, so a piece that is lost or out of place shows. */
export const bytesOf = (size: number) =>
  new Uint8Array(
    Buffer.alloc(
      size,
      Uint8Array.from({ length: 251 }, (_, i) => i),
    ).buffer,
  );

export default defineJob({
  url: __filename,
  read({ size, log }: { size: number; log?: string }) {
    if (log) appendFileSync(log, `${process.pid}\n`);
    return [bytesOf(size)];
  },
  collector: () => toArray<Uint8Array>(),
});
