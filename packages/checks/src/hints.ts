// Other names for ordinary types. The compiler falls back on them where a call is wrong, and so
// prints the likely cause in the first line of its error.

/**
 * `unknown`, as the default of a collector's result. An argument that is no collector gives nothing
 * to infer from: `counting` for `counting()`, or a bare record for `teeing({ ... })`.
 */
export type MissingParenthesesOrTeeing = NonNullable<unknown> | null | undefined;

/** `Numeric`, as the bound of an item that is its own value. It shows where items do not fit it. */
export type NumberUnlessYouGiveASelector = number | null | undefined;
