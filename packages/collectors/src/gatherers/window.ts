// What the windows share.

import { badNumber } from '@foldwise/checks';
import type { AnyCollector } from '@foldwise/core';
import { adopt, type Description } from '@foldwise/core/internal';
import { toArray } from '../containers/to-array.js';

export function checkSize(factory: string, n: number): void {
  if (!Number.isInteger(n) || n < 1) throw badNumber(factory, 'n', 'an integer from 1', n);
}

/** The collector of each window, checked. It defaults to `toArray()`. */
export function windowCollectorOf<T>(
  factory: string,
  collector: AnyCollector<T, unknown> = toArray(),
): Description<T> {
  return adopt(factory, collector, 'collector');
}
