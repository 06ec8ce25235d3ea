import type { AnyCollector, CallableCollector, Codec } from '@foldwise/core';
import { adopt, type Staged } from '@foldwise/core/internal';
import { toArray } from '../containers/to-array.js';

/** A downstream argument, checked. It defaults to `toArray()`. */
export function downstreamOf<T>(
  factory: string,
  downstream: AnyCollector<T, unknown> | undefined,
): CallableCollector<T, unknown> {
  return downstream === undefined ? toArray() : adopt(factory, downstream);
}

/** The advice for a downstream that was given in the place of an optional first argument. */
export function afterUndefined(factory: string): string {
  return `For a downstream d alone, write ${factory}(undefined, d).`;
}

/** The codec of a state that is plain data but for its downstream's state. */
export function stagedCodec<A extends Staged>({
  codec,
}: AnyCollector<never, unknown>): Codec<A> | undefined {
  return (
    codec && {
      encode: (state) => ({ ...state, inner: codec.encode(state.inner) }),
      decode: (data) => ({ ...(data as A), inner: codec.decode((data as A).inner) }),
    }
  );
}
