import { badArgument, checkDepth, isDate, show } from '@foldwise/checks';

/**
 * A value that items can be sorted by, which is what a key function may return.
 *
 * Strings compare by code unit, and arrays from left to right. `null`, `undefined`, `NaN` and an
 * invalid Date are missing, and rank last in both directions.
 */
export type SortKey =
  number | bigint | string | boolean | Date | null | undefined | readonly SortKey[];

/** Keys compare only with keys of their own kind, or with missing ones. */
type Kind = 'missing' | 'number' | 'string' | 'boolean' | 'Date' | 'array';

/** Refuses what could not be compared, so that one item fails as two would. */
export function checkSortKey(factory: string, key: unknown, depth = 0): void {
  if (kindOf(factory, key) !== 'array') return;
  checkDepth(factory, depth);
  for (const member of key as unknown[]) checkSortKey(factory, member, depth + 1);
}

/** Negative if `a` ranks first. `sign` is -1 to descend, which leaves missing keys last. */
export function compareSortKeys(factory: string, sign: number, a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') {
    if (a < b) return -sign;
    if (a > b) return sign;
  }
  return compareAnyKeys(factory, sign, a, b);
}

/** Whether both keys are numbers, and `key` does not rank before `other`. This much V8 inlines. */
export function isNoBetter(sign: number, key: unknown, other: unknown): boolean {
  return typeof key === 'number' && typeof other === 'number' && key * sign >= other * sign;
}

function compareAnyKeys(factory: string, sign: number, a: unknown, b: unknown): number {
  const kind = kindOf(factory, a);
  const otherKind = kindOf(factory, b);
  if (kind === 'missing') return otherKind === 'missing' ? 0 : 1;
  if (otherKind === 'missing') return -1;
  if (kind !== otherKind) {
    throw new TypeError(
      `${factory}: cannot compare the ${kind} ${show(a)} with the ${otherKind} ${show(b)}`,
    );
  }
  if (kind === 'array') return compareArrays(factory, sign, a as unknown[], b as unknown[]);
  if (kind === 'Date') return sign * ((a as Date).getTime() - (b as Date).getTime());
  return (a as string) < (b as string) ? -sign : (a as string) > (b as string) ? sign : 0;
}

function compareArrays(factory: string, sign: number, a: unknown[], b: unknown[]): number {
  for (let i = 0; i < a.length && i < b.length; i++) {
    const outcome = compareSortKeys(factory, sign, a[i], b[i]);
    if (outcome !== 0) return outcome;
  }
  return sign * (a.length - b.length);
}

function kindOf(factory: string, key: unknown): Kind {
  if (typeof key === 'string') return 'string';
  if (key === null || key === undefined || key !== key) return 'missing';
  if (typeof key === 'number' || typeof key === 'bigint') return 'number';
  if (typeof key === 'boolean') return 'boolean';
  if (Array.isArray(key)) return 'array';
  if (isDate(key)) return Number.isNaN(key.getTime()) ? 'missing' : 'Date';
  throw badArgument(
    factory,
    'a sort key',
    'a number, bigint, string, boolean, Date or an array of those',
    key,
    'Give an order that returns one, such as (item) => item.name.',
  );
}
