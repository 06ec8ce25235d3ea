// Writes a collector's wiring out as JavaScript. Closures share their call sites with every other
// collector in the program, so the engine stops inlining them; here each callback gets its own.
//
// The text is made of the fixed fragments below and of numbered names. Everything else, a user's
// callbacks included, is passed in as an argument.

import { identity, returned } from '@foldwise/checks';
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

  /** An expression: the call of `callback`, from a site of its own. */
  function call(callback: Callback, ...args: string[]): string {
    if (callback === identity) return args[0];
    callees.push(callback);
    return `${constant(callback)}(${args.join()})`;
  }

  function method(owner: Owner, name: keyof Owner): string {
    callees.push(owner[name] as Callback);
    return `${constant(owner)}.${name}`;
  }

  /** An expression: whether `part` is done with `state`. */
  function done({ isDone }: Part, state: string): string {
    if (!isDone) return 'false';
    const wiring = wiringOf(isDone);
    return wiring?.kind === 'leaf'
      ? `${method(wiring.owner, 'isDone')}(${state})`
      : call(isDone, state);
  }

  /** Statements that give `item` to `part`, unless it is done, where its state is at `place`. */
  function offer(part: Part, place: string, item: string): string {
    const state = local();
    return `let ${state} = ${place};
      if (!${done(part, state)}) { ${step(part, state, item)} ${place} = ${state}; }`;
  }

  /** Statements that give `item` to `part`, and leave its new state in the variable `state`. */
  function step(part: Part, state: string, item: string): string {
    const wiring = wiringOf(part.accumulator) ?? { kind: 'leaf', owner: part };
    const value = local();
    const branch = (each: Part, i: number): string => offer(each, `${state}[${i}]`, item);
    switch (wiring.kind) {
      case 'leaf':
        return `const ${value} = ${method(wiring.owner, 'accumulator')}(${state}, ${item});
          if (${value} === undefined) ${constant(returned)}('accumulator', ${state});
          ${state} = ${value};`;
      case 'pair':
        return `${state} = ${call(wiring.add, state, call(wiring.first, item), call(wiring.second, item))};`;
      case 'relate':
        return `const ${value} = ${call(wiring.recall, state)};
          ${state} = ${value} === ${constant(SKIP)} ? ${call(wiring.start, state, item)}
          : ${call(wiring.add, state, item, call(wiring.relate, value, item))};`;
      case 'map':
        return `const ${value} = ${call(wiring.map, item)};
          ${step(wiring.downstream, state, value)}`;
      case 'filter':
        return `if (${call(wiring.test, item)}) { ${step(wiring.downstream, state, item)} }`;
      case 'stage':
        return `const ${value} = ${call(wiring.advance, state, item, call(wiring.read, item))};
          if (${value} !== ${constant(SKIP)}) { ${offer(wiring.downstream, `${state}.inner`, value)} }`;
      case 'group': {
        // Testing the key's type here keeps the search for composite keys out of other loops.
        const [slot, inner] = [local(), local()];
        return `const ${value} = ${call(wiring.key, item)};
          const ${slot} = typeof ${value} === 'object' ? ${state}.find(${value}) : ${state}.slots.get(${value}) ?? -1;
          let ${inner} = ${slot} < 0 ? ${constant(wiring.downstream.supplier)}() : ${state}.states[${slot}];
          ${offer(wiring.downstream, inner, item)}
          if (${slot} < 0) ${state}.add(${value}, ${inner});
          else ${state}.states[${slot}] = ${inner};`;
      }
      case 'tee':
        return wiring.branches.map(branch).join(' ');
      case 'route':
        return wiring.branches
          .map((each, i) => `if (${call(wiring.tests[i], item)}) { ${branch(each, i)} }`)
          .join(' else ');
    }
  }

  const body = step(root, 'state', 'item');
  const isDone = done(root, 'state');
  // The loop declares them again: as locals, the engine checks them once, and not for each item.
  const constants = `const ${values.map((_, i) => `c${i} = values[${i}]`).join()};`;
  const source = `'use strict'; ${constants}
    return {
      add(state, item) { ${body} return state; },
      addArray(state, items) {
        ${constants}
        for (let i = 0; i < items.length && !${isDone}; i++) { const item = items[i]; ${body} }
        return state;
      },
    };`;
  return { source, values, callees };
}
