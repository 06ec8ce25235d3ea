import type { AnyCollector, Codec } from '@foldwise/core';
import { adopt, type Description, publish } from '@foldwise/core/internal';
import { toArray } from '../containers/to-array.js';

/** A downstream argument, checked. It defaults to `toArray()`. */
export function downstreamOf<T>(
  factory: string,
  downstream: AnyCollector<T, unknown> = toArray(),
): Description<T> {
  return adopt(factory, downstream);
}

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

/** A state that has its own fields, beside the state of its downstream. */
export interface Staged {
  inner: unknown;
}

/** How a state travels that is plain data but for its downstream's state. */
export function stagedCodec<A extends Staged>({
  codec,
  isPlain,
}: Description<never>): { codec: Codec<A> | undefined; isPlain: boolean } {
  return {
    codec: codec && {
      encode: (state) => ({ ...state, inner: codec.encode(state.inner) }),
      decode: (data) => ({ ...(data as A), inner: codec.decode((data as A).inner) }),
    },
    isPlain,
  };
}
