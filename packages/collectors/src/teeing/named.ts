import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { collectingAndThen } from '../adapters/collecting-and-then.js';

/** Turns an array of results into a record like `branches`. `names` says where each goes. */
export function named<T>(
  branches: object,
  names: readonly PropertyKey[],
  collector: AnyCollector<T, unknown[]>,
): CallableCollector<T, object> {
  // A copy of this has each name as an own key already, so even `__proto__` can be assigned.
  const template: Record<PropertyKey, unknown> = { ...branches };
  return collectingAndThen(collector, (results) => {
    const record = { ...template };
    for (let i = 0; i < names.length; i++) record[names[i]] = results[i];
    return record;
  });
}
