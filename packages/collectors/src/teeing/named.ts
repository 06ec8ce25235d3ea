import { type Description, finished } from '@foldwise/core/internal';

/** Turns an array of results into a record like `branches`. `names` says where each goes. */
export function named<T>(
  branches: object,
  names: readonly PropertyKey[],
  results: Description<T, unknown[]>,
): Description<T, object> {
  const template = { ...branches };
  return finished(results, (values) => fillIn({ ...template }, names, values));
}

/** `record` must have each name as an own key already, so that even `__proto__` can be assigned. */
export function fillIn(
  record: Record<PropertyKey, unknown>,
  names: readonly PropertyKey[],
  values: readonly unknown[],
): Record<PropertyKey, unknown> {
  for (let i = 0; i < names.length; i++) record[names[i]] = values[i];
  return record;
}
