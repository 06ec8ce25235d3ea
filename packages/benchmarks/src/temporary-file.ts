import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives `use` the path of a file that does not exist yet, and removes it afterwards. */
export async function withTemporaryFile<R>(
  name: string,
  use: (path: string) => R | Promise<R>,
): Promise<R> {
  const folder = mkdtempSync(join(tmpdir(), 'foldwise-bench-'));
  try {
    return await use(join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
