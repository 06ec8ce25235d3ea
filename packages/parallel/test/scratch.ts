import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** A temporary folder that goes when the test file ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'foldwise test é#'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  let count = 0;
  const path = (name = `file-${count++}`) => join(folder, name);
  function write(content: string | Uint8Array, name?: string) {
    const file = path(name);
    writeFileSync(file, content);
    return file;
  }
  return { folder, path, write };
}

/** Waits for something that another thread or process brings about. */
export async function until(test: () => unknown) {
  for (let tries = 0; !(await test()); tries++) {
    if (tries > 2000) throw new Error(`It never came true that ${String(test)}`);
    await sleep(20);
  }
}

/** The reason that a promise rejects with. */
export function failureOf(promise: Promise<unknown>) {
  return promise.then(
    (result) => Promise.reject(new Error(`Expected a failure, but got ${String(result)}`)),
    (error) => error,
  );
}
