import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { ownKeys } from '@foldwise/core/internal';
import { collectingAndThen } from '../adapters/collecting-and-then.js';

/** Turns an array of results into a record with the names of `branches`. */
export function named<T>(
  branches: object,
  collector: AnyCollector<T, unknown[]>,
): CallableCollector<T, object> {
  const names = ownKeys(branches);
  // A copy of this has each name as an own key already, so even `__proto__` can be assigned.
  const template: Record<PropertyKey, unknown> = { ...branches };
  return collectingAndThen(collector, (results) => {
    const record = { ...template };
    for (let i = 0; i < names.length; i++) record[names[i]] = results[i];
    return record;
  });
}
