// Runs one sample in a process of its own, and compares what it gives with what it shows.

import { execFile, spawn } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { withRedis } from '../../../packages/bullmq/test/redis-server.js';
import { DOCS, readText } from '../paths.js';
import { READER_OPTIONS, ts } from '../typescript.js';
import { type Claim, claimsOf, rewriteClaims, sameText, sameValue } from './claims.js';
import type { Observation } from './recorder.js';
import { isCode, type Sample } from './sample.js';

const TIME_LIMIT = 60_000;
const RECORDER = 'samples/recorder';

/** Writes the recorder into the folder that holds the samples' own folders. */
export function installRecorder(workspace: string): void {
  for (const name of ['format.ts', `${RECORDER}.ts`]) {
    writeCompiled(join(workspace, name), readText(DOCS, 'site', name));
  }
}

/** What is wrong with a sample whose files are in `folder`. */
export async function runSample(sample: Sample, folder: string): Promise<string[]> {
  const claims = claimsOf(sample.code);
  // It never ends by itself: the samples that need it start it.
  if (sample.background) return [];

  for (const file of sample.beside.filter(isCode))
    writeCompiled(join(folder, file.name), file.code);
  writeCompiled(join(folder, sample.name), instrument(sample.code));
  const log = join(folder, 'observations.jsonl');
  writeFileSync(log, '');

  const text = [sample, ...sample.beside].map((file) => file.code).join('\n');
  if (!text.includes('foldwise/bullmq')) {
    await execute(sample, folder, { OBSERVATIONS: log });
  } else if (text.includes('process.env.REDIS_PORT')) {
    await withRedis((port) =>
      execute(sample, folder, { OBSERVATIONS: log, REDIS_PORT: `${port}` }),
    );
  } else {
    return ['a cluster sample must take its port from process.env.REDIS_PORT'];
  }

  const lines = readFileSync(log, 'utf8').split('\n').slice(0, -1);
  const observations = lines.map((line) => JSON.parse(line) as Observation);
  return claims.flatMap((claim, index) =>
    compare(
      claim,
      observations.filter((observation) => observation.claim === index),
    ),
  );
}

function instrument(code: string): string {
  const body = rewriteClaims(code, ({ kind, statement, subject, declares }, index) => {
    if (kind !== 'throw') return `${declares ? statement : ''} __record(${index}, ${subject});`;
    return `try { ${statement} __record(${index}, 'no error'); }
      catch (error) { __record(${index}, String(error)); }`;
  });
  return `import { record as __record } from '../${RECORDER}.js'; ${body}`;
}

function writeCompiled(path: string, code: string): void {
  mkdirSync(dirname(path), { recursive: true });
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: READER_OPTIONS,
    fileName: path.endsWith('x') ? 'sample.tsx' : 'sample.ts',
  });
  writeFileSync(compiledName(path), outputText);
}

function compiledName(name: string): string {
  return name.replace(/\.[jt]sx?$/, '.js');
}

async function execute(sample: Sample, cwd: string, env: Record<string, string>): Promise<void> {
  const options = { cwd, env: { ...process.env, ...env }, timeout: TIME_LIMIT };
  const companions = sample.beside
    .filter((file) => file.background)
    .map(({ name }) =>
      spawn(process.execPath, [compiledName(name)], {
        ...options,
        stdio: ['ignore', 'ignore', 'inherit'],
      }),
    );
  try {
    await promisify(execFile)(process.execPath, [compiledName(sample.name)], options);
  } catch (cause) {
    const { killed, stdout, stderr } = cause as { killed: boolean; stdout: string; stderr: string };
    throw new Error(killed ? 'it did not end' : `it failed:\n${stderr || stdout}`, { cause });
  } finally {
    for (const companion of companions) companion.kill('SIGKILL');
  }
}

/** A statement that runs several times shows one line for each. */
function compare({ kind, shown, statement }: Claim, observed: Observation[]): string[] {
  if (observed.length === 0) return [`this never ran: ${statement}`];
  const value = observed.map((each) => each.value).join('\n');
  const text = observed.map((each) => each.text).join('\n');
  if (kind !== 'throw' && sameValue(shown, value)) return [];
  if (kind !== 'value' && sameText(shown, text)) return [];
  return [`${statement}\nshows: ${shown}\ngives: ${kind === 'value' ? value : text}`];
}
