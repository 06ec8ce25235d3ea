import { type Description, finished } from '@foldwise/core/internal';

/** Turns an array of results into a record like `branches`. `names` says where each goes. */
export function named<T>(
  branches: object,
  names: readonly PropertyKey[],
  results: Description<T, unknown[]>,
): Description<T, object> {
  // A copy of this has each name as an own key already, so even `__proto__` can be assigned.
  const template: Record<PropertyKey, unknown> = { ...branches };
  return finished(results, (values) => {
    const record = { ...template };
    for (let i = 0; i < names.length; i++) record[names[i]] = values[i];
    return record;
  });
}
