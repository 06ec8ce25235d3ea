import type { AnyCollector } from '@foldwise/core';
import { downstreamOf, publish } from '@foldwise/core/internal';

/** A downstream argument that gets its items only at the end, as a function of them. */
export function lateDownstreamOf<T>(
  factory: string,
  downstream: AnyCollector<T, unknown> | undefined,
): (items: T[]) => unknown {
  return publish(downstreamOf(factory, downstream));
}

/** The advice for a downstream that was given in the place of an optional first argument. */
export function afterUndefined(factory: string): string {
  return `For a downstream d alone, write ${factory}(undefined, d).`;
}
