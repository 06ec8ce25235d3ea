// The arguments that affect a built-in's state are stored in its shape, as JSON.

/** A count as a setting. JSON has no `Infinity`, and no -0. */
export function countSetting(n: number): number | string {
  return n === Infinity ? 'Infinity' : n + 0;
}

/** The names of branches as a setting. */
export function namesSetting(names: readonly PropertyKey[]): string[] {
  return names.map(String);
}
