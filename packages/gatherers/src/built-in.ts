// What the built-in gatherers share. Each runs a collector of its own.

import { badNumber } from '@foldwise/checks';
import type { Description, Shape } from '@foldwise/core/internal';
import type { GathererDescription, Push } from './description.js';
import { type CallableGatherer, publishGatherer } from './gatherer.js';

interface BuiltIn<T, A, U> extends Omit<GathererDescription<A, U>, 'owner' | 'shape'> {
  readonly shape: Omit<Shape, 'parts'>;
  readonly collector: Description<T>;
  /** `add` is the collector's accumulator, which generated code writes out in full. */
  readonly integrator: (state: A, item: T, push: Push<U>, add: Description<T>['accumulator']) => A;
}

export function builtInGatherer<T, A, U>(members: BuiltIn<T, A, U>): CallableGatherer<T, U> {
  const { shape, collector } = members;
  return publishGatherer({
    ...members,
    owner: members,
    shape: { ...shape, parts: [collector.shape] },
  });
}

export function checkSize(factory: string, n: number): void {
  if (!Number.isInteger(n) || n < 1) throw badNumber(factory, 'n', 'an integer from 1', n);
}
