import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { builtIn, combine, decodeState, encodeState, finish } from '@foldwise/core/internal';
import { formatOf } from './format.js';

interface Merged {
  inner: unknown;
  /**
   * Texts that merge to `inner`. A combiner that throws may leave it half changed, and it is then
   * rebuilt from these. To copy it for each text would take quadratic time.
   */
  log: string[] | undefined;
  /** How many more characters the log may take before one save of `inner` replaces it. */
  room: number;
}

/** A log may be this many times as long as its first text. */
const LOG_GROWTH = 4;

/**
 * A collector of the texts that `saving` gives. It merges them in the order given, and its result
 * is that of `collector` on one pass over all their items.
 *
 * A text with another id or shape, a newer format or any damage is an error that gives the cause,
 * and nothing of it is taken in. A text that is merged twice counts twice. A `SEQUENTIAL` collector
 * cannot merge, and is a `TypeError`.
 *
 * @param id - The id under which the texts were saved.
 * @param collector - A collector of the shape that saved them. Wrap it in `saving` to save the
 * merged state in turn.
 * @returns A collector of strings, with the result of `collector`.
 *
 * @example
 * const users = distinctCount<string>();
 * const days = [['ann', 'bo'], ['bo', 'cy']].map((day) => collect(day, saving('users/1', users)));
 * collect(days, merging('users/1', users)); // => 3
 *
 * @see saving
 * @see resume
 */
export function merging<R>(
  id: string,
  collector: AnyCollector<never, R>,
): CallableCollector<string, R> {
  const { inner, write, read } = formatOf('merging', id, collector);
  const { isDone } = inner;
  if (inner.characteristics.has('SEQUENTIAL')) {
    throw new TypeError(
      'merging: the collector is SEQUENTIAL, so its states cannot be merged. ' +
        'Use resume to go on from one text.',
    );
  }

  function take(merged: Merged, text: string): Merged {
    const state = read(text);
    // A rebuild takes as long as the whole state, so the usual cause of one is looked for first.
    inner.checkCombine?.(merged.inner, state);
    const log = logOf(merged);
    try {
      merged.inner = log.length === 0 ? state : combine(inner, merged.inner, state);
    } catch (error) {
      merged.inner = log.map(read).reduce((left, right) => combine(inner, left, right));
      throw error;
    }
    return note(merged, log, text);
  }

  function logOf(merged: Merged): string[] {
    if (merged.log && merged.room >= 0) return merged.log;
    try {
      note(merged, [], write(merged.inner));
    } catch (error) {
      // The state may be too large for one text. The log that there is will do.
      if (!merged.log) throw error;
      merged.room = Infinity;
    }
    return logOf(merged);
  }

  return builtIn({
    shape: { factory: 'merging', settings: { id }, parts: [inner.shape] },
    supplier: (): Merged => ({ inner: inner.supplier(), log: [], room: 0 }),
    accumulator: take,
    combiner: (left, right) => unlogged(combine(inner, left.inner, right.inner)),
    finisher: (merged) => inner.finisher(merged.inner),
    consume: (merged) => finish(inner, merged.inner),
    isDone: isDone && ((merged) => isDone(merged.inner)),
    codec: {
      encode: (merged) => encodeState(inner, merged.inner),
      decode: (data) => unlogged(decodeState(inner, data)),
    },
    characteristics: (['UNORDERED', 'CONCURRENT'] as const).filter((name) =>
      inner.characteristics.has(name),
    ),
  });
}

function unlogged(inner: unknown): Merged {
  return { inner, log: undefined, room: 0 };
}

function note(merged: Merged, log: string[], text: string): Merged {
  merged.room = log.push(text) === 1 ? LOG_GROWTH * text.length : merged.room - text.length;
  merged.log = log;
  return merged;
}
