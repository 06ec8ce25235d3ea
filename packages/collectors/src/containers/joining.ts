import { badArgument, checkCount, checkOptions } from '@foldwise/checks';
import type { CallableCollector } from '@foldwise/core';
import { collectingAndThen } from '../adapters/collecting-and-then.js';
import { mapping } from '../adapters/mapping.js';
import { head } from '../position/head.js';
import { builtIn, countSetting } from '../shapes.js';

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
  const joined = collectingAndThen(
    mapping<T, string, string[]>(String, head(limit + 1)),
    (texts) => {
      if (texts.length > limit) texts[limit] = ellipsis;
      return prefix + texts.join(separator) + suffix;
    },
  );
  return builtIn('joining', joined, { limit: countSetting(limit) });
}
