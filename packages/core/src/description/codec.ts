/** Turns a state into plain data and back, so that it can be saved, or travel to another thread. */
export interface Codec<A> {
  /** The state as primitives, arrays, plain objects, Maps, Sets, Dates and typed arrays. */
  encode(state: A): unknown;
  /** The state that `encode` was given. */
  decode(data: unknown): A;
}

interface Encodable {
  readonly codec?: Codec<unknown> | undefined;
}

/** A state in the form in which it travels: through the collector's codec, if it has one. */
export function encodeState({ codec }: Encodable, state: unknown): unknown {
  return codec ? codec.encode(state) : state;
}

/** The state that `encodeState` was given. */
export function decodeState({ codec }: Encodable, data: unknown): unknown {
  return codec ? codec.decode(data) : data;
}
