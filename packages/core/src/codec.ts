import type { AnyCollector } from './types.js';

/** A state in the form in which it travels: through the collector's codec, if it has one. */
export function encodeState({ codec }: AnyCollector<never, unknown>, state: unknown): unknown {
  return codec ? codec.encode(state) : state;
}

/** The state that `encodeState` was given. */
export function decodeState({ codec }: AnyCollector<never, unknown>, data: unknown): unknown {
  return codec ? codec.decode(data) : data;
}
