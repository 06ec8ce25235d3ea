// `running` gives out a result after each item, so a later item must leave that result alone. This
// is how a state learns of that, however deep inside the collector it lies.

import type { Description } from './description.js';

let isSupplying = false;

/** A fresh state, of which many results will be kept. */
export function supplyForSnapshots({ supplier }: Description<never>): unknown {
  isSupplying = true;
  try {
    return supplier();
  } finally {
    isSupplying = false;
  }
}

/** For a supplier: whether `supplyForSnapshots` is its caller. */
export function isForSnapshots(): boolean {
  return isSupplying;
}
