import * as fastCheck from 'fast-check';
import * as foldwise from 'foldwise';
import * as collectors from 'foldwise/collectors';
import * as core from 'foldwise/core';
import * as csv from 'foldwise/csv';
import * as saved from 'foldwise/saved';
import * as stream from 'foldwise/stream';
import * as testing from 'foldwise/testing';
import { transform } from 'sucrase';
import * as tsPattern from 'ts-pattern';
import * as dataSet from 'virtual:data-set';
import { format } from '../../format.js';
import * as example from '../chosen-file.js';
import { CHOSEN_FILE_PATH, DATA_SET_PATH, MODULES, type Request } from '../protocol.js';
import { recordingRunners } from './runs.js';
import { recordingFactories } from './saved.js';

const FILE = 'playground.js';

const modules: Record<(typeof MODULES)[number], object> = {
  foldwise: { ...foldwise, ...recordingRunners },
  'foldwise/core': { ...core, ...recordingRunners },
  'foldwise/collectors': collectors,
  'foldwise/stream': stream,
  'foldwise/saved': { ...saved, ...recordingFactories },
  'foldwise/csv': csv,
  'foldwise/testing': testing,
  'ts-pattern': tsPattern,
  'fast-check': fastCheck,
  [DATA_SET_PATH]: dataSet,
  [CHOSEN_FILE_PATH]: example,
};

/** Runs TypeScript as a module. Its types are dropped, and its lines keep their numbers. */
export async function execute({ code, file }: Request): Promise<void> {
  if (file) modules[CHOSEN_FILE_PATH] = { file };
  const script = transform(code, {
    transforms: ['typescript', 'imports'],
    disableESTransforms: true,
  }).code;
  const main = (0, eval)(`(async (require, exports) => {${script}\n})\n//# sourceURL=${FILE}`);
  await main(load, {});
}

/** What was thrown, with the line of the reader's code that it came through. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return `Thrown: ${format(error)}`;
  const line = error.stack?.split(`${FILE}:`)[1]?.match(/^\d+/)?.[0];
  return line ? `${error} (line ${line})` : String(error);
}

function load(path: string): object {
  if (!Object.hasOwn(modules, path)) {
    throw new Error(`The playground cannot import '${path}'. It has ${MODULES.join(', ')}.`);
  }
  const exported = { ...modules[path as keyof typeof modules], __esModule: true };
  return new Proxy(exported, {
    get(target, name) {
      if (name in target || typeof name === 'symbol') return Reflect.get(target, name);
      throw new SyntaxError(`'${path}' has no export named '${name}'`);
    },
  });
}
