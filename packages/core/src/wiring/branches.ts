import { characteristicsOf, characteristicsWhere } from '../description/characteristics.js';
import { decodeState, encodeState } from '../description/codec.js';
import { combine, type Description, offer, refuseToCombine } from '../description/description.js';
import type { Shape } from '../description/shape.js';

/**
 * Several collectors side by side, with an array of their states and an array of their results.
 * Each item goes to all of them or, with `tests`, to the first whose test it passes.
 */
export function sideBySide<T>(
  branches: readonly Description<T>[],
  label: Omit<Shape, 'parts'> = { factory: 'teeing' },
  tests?: readonly ((item: T) => unknown)[],
): Description<T, unknown[]> {
  const characteristics = characteristicsOf(
    characteristicsWhere((name) =>
      name === 'SEQUENTIAL'
        ? branches.some((branch) => branch.characteristics.has(name))
        : branches.every((branch) => branch.characteristics.has(name)),
    ),
  );

  function toAll(states: unknown[], item: T): unknown[] {
    for (let i = 0; i < branches.length; i++) states[i] = offer(branches[i], states[i], item);
    return states;
  }

  function toFirst(states: unknown[], item: T): unknown[] {
    const i = tests?.findIndex((test) => test(item)) ?? -1;
    if (i >= 0) states[i] = offer(branches[i], states[i], item);
    return states;
  }

  return {
    supplier: () => branches.map((branch): unknown => branch.supplier()),
    accumulator: tests ? toFirst : toAll,
    combiner: branches.some((branch) => branch.combiner === refuseToCombine)
      ? refuseToCombine
      : (left, right) => branches.map((branch, i): unknown => combine(branch, left[i], right[i])),
    finisher: (states) => branches.map((branch, i) => branch.finisher(states[i])),
    characteristics,
    isDone: characteristics.has('SHORT_CIRCUIT')
      ? (states) => branches.every((branch, i) => branch.isDone?.(states[i]))
      : undefined,
    codec: branches.some((branch) => branch.codec)
      ? {
          encode: (states) => branches.map((branch, i) => encodeState(branch, states[i])),
          decode: (data) =>
            branches.map((branch, i) => decodeState(branch, (data as unknown[])[i])),
        }
      : undefined,
    isPlain: branches.every((branch) => branch.isPlain),
    consume: undefined,
    shape: { ...label, parts: branches.map((branch) => branch.shape) },
    wiring: { kind: 'branch', branches, tests },
  };
}
