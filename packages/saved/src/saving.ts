import { identity } from '@foldwise/checks';
import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { finished, publish } from '@foldwise/core/internal';
import { formatOf } from './format.js';

/**
 * A collector whose result is the state of `collector` as JSON text, for `merging` or `resume` to
 * open later, here or in another program. Every later release opens it.
 *
 * The state must be plain data, or pass through the collector's codec. Anything else is a
 * `TypeError` that gives its path, and a cycle or nesting over 200 deep is a `RangeError`. Texts
 * from different splits of the items may differ, and open to the same result.
 *
 * @param id - Your name for what the state means. A text opens under this id alone, so change it
 * when you change a callback.
 * @param collector - The collector whose state is saved.
 * @returns A collector whose result is a string.
 *
 * @example
 * const monday = collect([12, 30, 18], saving('latency/1', median()));
 * const tuesday = collect([25, 11], saving('latency/1', median()));
 * collect([monday, tuesday], merging('latency/1', median<number>())); // => 18
 *
 * @see merging
 * @see resume
 */
export function saving<T>(
  id: string,
  collector: AnyCollector<T, unknown>,
): CallableCollector<T, string> {
  const { inner, write } = formatOf('saving', id, collector);
  return publish(finished({ ...inner, finisher: identity }, write));
}
