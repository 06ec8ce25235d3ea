// Writes a collector's wiring out as JavaScript. Closures share their call sites with every other
// collector in the program, so the engine stops inlining them; here each callback gets its own.
//
// The text is made of the fixed fragments below and of numbered names. Everything else, a user's
// callbacks included, is passed in as an argument.

import { match } from 'ts-pattern';
import { forgotReturn } from '../arguments.js';
import { identity } from '../values.js';
import { type Callback, type Owner, type Part, SKIP, wiringOf } from './kinds.js';

/** The body of a function that takes `values` and returns an `Engine`. */
export interface Program {
  readonly source: string;
  readonly values: readonly unknown[];
  /** The functions that the source calls. */
  readonly callees: readonly Callback[];
}

export function generate(root: Part): Program {
  const values: unknown[] = [];
  const callees: Callback[] = [];
  let locals = 0;

  const local = (): string => `v${locals++}`;
  const constant = (value: unknown): string => `c${values.push(value) - 1}`;

  function callee(callback: Callback): string {
    callees.push(callback);
    return constant(callback);
  }

  /** An expression: `callback` of `item`. */
  function read(callback: Callback, item: string): string {
    return callback === identity ? item : `${callee(callback)}(${item})`;
  }

  function method(owner: Owner, name: keyof Owner): string {
    callees.push(owner[name] as Callback);
    return `${constant(owner)}.${name}`;
  }

  /** An expression: whether `part` is done with `state`. */
  function done({ isDone }: Part, state: string): string {
    if (!isDone) return 'false';
    const wiring = wiringOf(isDone);
    return `${wiring?.kind === 'leaf' ? method(wiring.owner, 'isDone') : callee(isDone)}(${state})`;
  }

  /** Statements that give `item` to `part`, unless it is done, where its state is at `place`. */
  function offer(part: Part, place: string, item: string): string {
    const state = local();
    return `let ${state} = ${place};
      if (!${done(part, state)}) { ${step(part, state, item)} ${place} = ${state}; }`;
  }

  /** Statements that give `item` to `part`, and leave its new state in the variable `state`. */
  function step(part: Part, state: string, item: string): string {
    const value = local();
    return match(wiringOf(part.accumulator) ?? { kind: 'leaf' as const, owner: part })
      .with({ kind: 'leaf' }, ({ owner }) => {
        return `const ${value} = ${method(owner, 'accumulator')}(${state}, ${item});
          if (${value} === undefined && ${state} !== undefined) {
            throw ${constant(forgotReturn)}('accumulator');
          }
          ${state} = ${value};`;
      })
      .with({ kind: 'pair' }, ({ first, second, add }) => {
        return `${state} =
          ${callee(add)}(${state}, ${read(first, item)}, ${read(second, item)});`;
      })
      .with({ kind: 'relate' }, ({ recall, relate, start, add }) => {
        return `const ${value} = ${callee(recall)}(${state});
          ${state} = ${value} === ${constant(SKIP)} ? ${callee(start)}(${state}, ${item})
            : ${callee(add)}(${state}, ${item}, ${callee(relate)}(${value}, ${item}));`;
      })
      .with({ kind: 'map' }, ({ map, downstream }) => {
        return `const ${value} = ${read(map, item)}; ${step(downstream, state, value)}`;
      })
      .with({ kind: 'filter' }, ({ test, downstream }) => {
        return `if (${callee(test)}(${item})) { ${step(downstream, state, item)} }`;
      })
      .with({ kind: 'stage' }, ({ read: readValue, advance, downstream }) => {
        return `const ${value} = ${callee(advance)}(${state}, ${item}, ${read(readValue, item)});
          if (${value} !== ${constant(SKIP)}) { ${offer(downstream, `${state}.inner`, value)} }`;
      })
      .with({ kind: 'group' }, ({ key, downstream }) => {
        const [slot, inner] = [local(), local()];
        return `const ${value} = ${read(key, item)}, ${slot} = ${state}.find(${value});
          let ${inner} = ${slot} < 0 ? ${constant(downstream.supplier)}() : ${state}.states[${slot}];
          ${offer(downstream, inner, item)}
          if (${slot} < 0) ${state}.add(${value}, ${inner});
          else ${state}.states[${slot}] = ${inner};`;
      })
      .with({ kind: 'tee' }, ({ branches }) => {
        return branches.map((branch, i) => offer(branch, `${state}[${i}]`, item)).join('\n');
      })
      .with({ kind: 'route' }, ({ tests, branches }) => {
        const arm = (branch: Part, i: number): string =>
          `if (${callee(tests[i])}(${item})) { ${offer(branch, `${state}[${i}]`, item)} }`;
        return branches.map(arm).join(' else ');
      })
      .exhaustive();
  }

  const body = step(root, 'state', 'item');
  const isDone = done(root, 'state');
  // As locals, the engine checks them once before a loop, and not for each item.
  const constants = `const ${values.map((_, i) => `c${i} = values[${i}]`).join()};`;
  const source = `'use strict';
    return {
      add(state, item) { ${constants} ${body} return state; },
      addArray(state, items) {
        ${constants}
        for (let i = 0; i < items.length && !${isDone}; i++) { const item = items[i]; ${body} }
        return state;
      },
    };`;
  return { source, values, callees };
}
