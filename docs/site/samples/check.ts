import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { DOCS } from '../paths.js';
import { installRecorder, runSample } from './run.js';
import { isCode, type Sample } from './sample.js';
import { typeErrors } from './type-check.js';

export interface Fault {
  readonly origin: string;
  readonly message: string;
}

/** Below the site, so that a sample finds the built package as an installed one. */
const WORKSPACES = join(DOCS, '.samples');

/** Type-checks and runs each sample, in a folder of its own. */
export async function checkSamples(samples: readonly Sample[]): Promise<Fault[]> {
  mkdirSync(WORKSPACES, { recursive: true });
  const workspace = mkdtempSync(join(WORKSPACES, 'run-'));
  const folderOf = (index: number): string => join(workspace, `${index}`);
  try {
    installRecorder(workspace);
    const errors = typeErrors(samples.map((sample, index) => write(sample, folderOf(index))));

    const faults: Fault[][] = [];
    const queue = samples.entries();
    const work = async (): Promise<void> => {
      for (const [index, sample] of queue) {
        const messages =
          errors.get(index) ??
          (await runSample(sample, folderOf(index)).catch((error: Error) => [error.message]));
        faults[index] = messages.map((message) => ({ origin: sample.origin, message }));
      }
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
    return faults.flat();
  } finally {
    rmSync(workspace, { recursive: true, force: true });
  }
}

/** Writes a sample's files, and returns the paths of those that are code. */
function write(sample: Sample, folder: string): string[] {
  const files = [...sample.beside, sample];
  mkdirSync(folder);
  // For a sample that reads a file of an installed package.
  symlinkSync(join(DOCS, 'node_modules'), join(folder, 'node_modules'), 'junction');
  for (const { name, code } of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), code);
  }
  return files.filter(isCode).map(({ name }) => join(folder, name));
}
