import { badArgument, checkCount, checkOptions } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { builtIn } from '@foldwise/core/internal';
import { mapping } from '../adapters/mapping.js';
import { firstItems } from '../position/head.js';
import { countSetting } from '../shape-settings.js';

/**
 * Joins the items into one string. Each is written as `String(item)` writes it.
 *
 * @param separator - Goes between the items. By default there is none.
 * @param options - `prefix` and `suffix` go around the whole text. Past `limit` items, it writes a
 * separator and the `ellipsis`, which is `'...'` by default, and stops early.
 * @returns A collector of the string.
 * @example
 * collect(['tea', 'milk'], joining(' and ')); // => 'tea and milk'
 * collect([1, 2, 3], joining(', ', { prefix: '[', suffix: ']', limit: 2 })); // => '[1, 2, ...]'
 * @see mapping
 * @see toArray
 */
export function joining<T>(
  separator = '',
  options: {
    prefix?: string | undefined;
    suffix?: string | undefined;
    limit?: number | undefined;
    ellipsis?: string | undefined;
  } = {},
): CallableCollector<T, string> {
  checkOptions('joining', options, ['prefix', 'suffix', 'limit', 'ellipsis']);
  const { prefix = '', suffix = '', limit = Infinity, ellipsis = '...' } = options;
  checkCount('joining', 'limit', limit);
  for (const [name, text] of Object.entries({ separator, prefix, suffix, ellipsis })) {
    if (typeof text !== 'string') throw badArgument('joining', name, 'a string', text);
  }
  const joined = builtIn({
    shape: { factory: 'joining', settings: { limit: countSetting(limit) } },
    ...firstItems<string>(limit + 1),
    finisher(texts) {
      const shown = texts.length > limit ? [...texts.slice(0, limit), ellipsis] : texts;
      return prefix + shown.join(separator) + suffix;
    },
  });
  return mapping<T, string, string>(String, joined);
}
