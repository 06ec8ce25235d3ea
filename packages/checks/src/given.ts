/** `T`, at a place that must not widen it. The built-in `NoInfer` would show in hovers. */
export type Given<T> = [T][T extends unknown ? 0 : never];
