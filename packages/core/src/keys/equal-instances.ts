// Instances of a class compare by identity, so two dayjs objects for one day make two groups. Some
// programs mean that, and results stay as they are. But most do not, and they get a warning.

import {
  className,
  hasMethod,
  isComposite,
  isDate,
  isObject,
  ownKeys,
  tagOf,
} from '@foldwise/checks';

/** The comparisons that each class gets, in the whole process. */
const BUDGET = 1000;
/** Up to this many keys, all pairs are compared. A later key meets the first and the previous. */
const FEW = 24;

/** What is left of each class's budget, by its prototype. */
const budgets = new WeakMap<object, number>();

type Fields = Record<PropertyKey, unknown>;

/** Warns, once for a class, if the last of `keys` is plainly the same value as an earlier one. */
export function warnOfEqualInstances(factory: string, keys: readonly unknown[]): void {
  const last = keys.length - 1;
  for (const other of last > FEW ? [keys[last - 1], keys[0]] : keys.slice(0, last)) {
    const instances: object[] = [];
    if (!isSameValue(keys[last], other, instances) || instances.length === 0) continue;
    for (const each of instances) budgets.set(Object.getPrototypeOf(each) as object, 0);
    console.warn(`${factory}: ${warningAbout(instances[0])}`);
    return;
  }
}

function warningAbout(instance: object): string {
  return tagOf(instance) === 'Promise'
    ? 'the keys are promises, which compare by identity, so each counts as different. Callbacks ' +
        'are never awaited: await the key in the source, and put it in the item.'
    : 'two keys are the same value, but count as different, because instances of ' +
        `${className(instance)} compare by identity. Use a primitive as the key, such as ` +
        'day.valueOf() or String(id).';
}

/** Adds to `instances` each instance in `a` whose counterpart in `b` is another, but equal. */
function isSameValue(a: unknown, b: unknown, instances: object[]): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (!isComposite(a)) return areEqualInstances(a, b) && instances.push(a) > 0;
  if (!isComposite(b) || tagOf(a) !== tagOf(b)) return false;
  if (isDate(a)) return Object.is(a.getTime(), (b as Date).getTime());
  const names = ownKeys(a);
  return (
    names.length === ownKeys(b).length &&
    names.every(
      (name) => name in b && isSameValue((a as Fields)[name], (b as Fields)[name], instances),
    )
  );
}

function areEqualInstances(a: object, b: object): boolean {
  const prototype = Object.getPrototypeOf(a) as object;
  const budget = budgets.get(prototype) ?? BUDGET;
  if (budget === 0 || prototype !== Object.getPrototypeOf(b)) return false;
  budgets.set(prototype, budget - 1);
  // What two promises hold cannot be seen, but they are hardly ever meant as keys.
  if (tagOf(a) === 'Promise') return true;
  try {
    const test = ['equals', 'isSame', 'eq'].find((name) => hasMethod(a, name));
    if (test) return (a as Record<string, (other: object) => unknown>)[test](b) === true;
    if (tagOf(a) === 'URL') return String(a) === String(b);
    const value: unknown = a.valueOf();
    return value !== undefined && value !== Object(value) && value === b.valueOf();
  } catch {
    return false;
  }
}
