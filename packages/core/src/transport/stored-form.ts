// The stored form is a collector's logical state. It is what saved texts hold, so it never changes.

import type { Codec } from '../description/codec.js';

interface Encodable {
  readonly codec?: Codec<unknown> | undefined;
}

/** A state in its stored form: through the collector's codec, if it has one. */
export function encodeState({ codec }: Encodable, state: unknown): unknown {
  return codec ? codec.encode(state) : state;
}

/** The state that `encodeState` was given. */
export function decodeState({ codec }: Encodable, data: unknown): unknown {
  return codec ? codec.decode(data) : data;
}

/** The codec of a state that is plain data, but for its downstream's state in the field `inner`. */
export function codecAround<A extends { inner: unknown }>({
  codec,
}: Encodable): Codec<A> | undefined {
  return (
    codec && {
      encode: (state) => ({ ...state, inner: codec.encode(state.inner) }),
      decode: (data) => ({ ...(data as A), inner: codec.decode((data as A).inner) }),
    }
  );
}
