// Notes the collector and the first items of each run, for the split view and the law checker.

import { accumulate, type AnyCollector, collect, collectAsync, mapping } from 'foldwise';
import { format } from '../../format.js';
import { opened } from './saved.js';

export interface Run {
  readonly label: string;
  readonly collector: AnyCollector<unknown, unknown>;
  readonly items: unknown[];
  /** Whether there were more items than are kept. */
  isShortened: boolean;
}

const MAX_RUNS = 20;
const MAX_ITEMS = 40;

export const runs: Run[] = [];

/** Stand-ins for the library's runners, which behave as they do. */
export const recordingRunners = {
  collect(source: Iterable<unknown>, collector: Run['collector']): unknown {
    const run = begin(collector);
    const result = collect(watched(source, run), collector);
    keep(run, labelOf(result));
    return result;
  },

  async collectAsync(
    source: AsyncIterable<unknown>,
    collector: Run['collector'],
    options?: { signal?: AbortSignal },
  ): Promise<unknown> {
    const run = begin(collector);
    const result = await collectAsync(source, noting(run, collector), options);
    keep(run, labelOf(result));
    return result;
  },

  accumulate(collector: Run['collector']): ReturnType<typeof accumulate> {
    const live = accumulate(collector);
    const run = keep(begin(collector), 'accumulate');
    return {
      add: (item) => live.add(note(run, item)),
      addAll: (items) => live.addAll(watched(items, run)),
      result: live.result,
      get done() {
        return live.done;
      },
    };
  },
};

function labelOf(result: unknown): string {
  return format(result, { width: Infinity, maxMembers: 8 });
}

function noting(run: Omit<Run, 'label'>, collector: Run['collector']): Run['collector'] {
  return mapping((item: unknown) => note(run, item), collector);
}

function begin(collector: Run['collector']): Omit<Run, 'label'> {
  return { collector: opened(collector), items: [], isShortened: false };
}

function keep(run: Omit<Run, 'label'>, label: string): Run {
  const kept = Object.assign(run, { label: label.slice(0, 60) });
  if (runs.length < MAX_RUNS) runs.push(kept);
  return kept;
}

function note<T>(run: Omit<Run, 'label'>, item: T): T {
  if (run.items.length < MAX_ITEMS) run.items.push(item);
  else run.isShortened = true;
  return item;
}

/** An array is noted at once, past an early stop too. Any other source is noted as it is read. */
function watched(source: Iterable<unknown>, run: Omit<Run, 'label'>): Iterable<unknown> {
  if (Array.isArray(source)) {
    for (const item of source.slice(0, MAX_ITEMS + 1)) note(run, item);
    return source;
  }
  if (typeof source?.[Symbol.iterator] !== 'function') return source;
  return {
    [Symbol.iterator]() {
      const iterator = source[Symbol.iterator]();
      return {
        next() {
          const step = iterator.next();
          if (!step.done) note(run, step.value);
          return step;
        },
        return: iterator.return?.bind(iterator),
      };
    },
  };
}
