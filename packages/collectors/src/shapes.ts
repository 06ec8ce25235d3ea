// A shape says what a state means, and is stored with it. A built-in names its own here.

import type { AnyCollector, CallableCollector } from '@foldwise/core';
import { type Shape, shaped } from '@foldwise/core/internal';

/** The collector, as the built-in `factory`. `settings` are the arguments that affect its state. */
export function builtIn<T, R>(
  factory: string,
  collector: AnyCollector<T, R>,
  settings?: Shape['settings'],
): CallableCollector<T, R> {
  return shaped(settings ? { factory, settings } : { factory }, collector);
}

/** A count as a setting. JSON has no `Infinity`, and no -0. */
export function countSetting(n: number): number | string {
  return n === Infinity ? 'Infinity' : n + 0;
}

/** The names of branches as a setting. */
export function namesSetting(names: readonly PropertyKey[]): string[] {
  return names.map(String);
}
