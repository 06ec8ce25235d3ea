import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { countingBy } from 'foldwise';
import { defineJob } from 'foldwise/parallel';

export default defineJob({
  url: import.meta.url,
  async *read(path: string) {
    // Unlike `pipe`, this passes on the file's errors, and closes the file with the stream.
    const input = pipeline(createReadStream(path), createGunzip(), () => {});
    try {
      yield* createInterface({ input, crlfDelay: Infinity });
    } finally {
      input.destroy();
    }
  },
  collector: () => countingBy((line: string) => line.split(' ')[2]),
});
