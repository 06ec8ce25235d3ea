/** Turns a state into plain data and back, so that it can be saved, or travel to another thread. */
export interface Codec<A> {
  /** The state as primitives, arrays, plain objects, Maps, Sets, Dates and typed arrays. */
  encode(state: A): unknown;
  /** The state that `encode` was given. */
  decode(data: unknown): A;
}
