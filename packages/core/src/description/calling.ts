import type { Description } from './description.js';
import type { Callback, Code, Wiring } from './wiring.js';

/** What an accumulator calls for each item: a user's function, or a downstream. */
type Callee = Callback | Description;

/** The accumulator is handed a function as it is, and a downstream as its accumulator. */
type Handed<C> = C extends { accumulator: infer Accumulator } ? Accumulator : C;

/**
 * The members of a built-in whose accumulator calls one or two `callees`. It must use them as it is
 * handed them, since only those have call sites of their own in generated code.
 */
export function calling<T, A, F extends Callee, G extends Callee = never>(
  callees: readonly [F] | readonly [F, G],
  accumulator: (state: A, item: T, first: Handed<F>, second: Handed<G>) => A,
): { accumulator: (state: A, item: T) => A; wiring: Wiring<Description> } {
  const add = accumulator as Callback;
  const [first, second] = callees.map((each) =>
    typeof each === 'function' ? each : each.accumulator,
  );
  return {
    accumulator: (state, item) => add(state, item, first, second),
    wiring: {
      add: (code, state, item) =>
        `${state} = ${code.call(add, state, item, ...callees.map((each) => callSite(code, each)))};`,
    },
  };
}

/**
 * The name of a function to hand over in the place of `callee`. It calls a user's function from a
 * site of its own, or is the accumulator of a downstream, written out in full.
 */
export function callSite(code: Code<Description>, callee: Callee): string {
  const [name, state, item] = [code.local(), code.local(), code.local()];
  const text =
    typeof callee === 'function'
      ? `(...args) => ${code.call(callee, '...args')}`
      : `(${state}, ${item}) => { ${code.add(callee, state, item)} return ${state}; }`;
  code.prepare(`const ${name} = ${text};`);
  return name;
}
