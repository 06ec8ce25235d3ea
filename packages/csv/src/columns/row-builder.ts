import { evaluate, settings } from '@foldwise/core/internal';
import type { Block } from '../records/block.js';
import type { ColumnReader } from './column-reader.js';

/** Makes the row whose cells start at `first`. It throws the `Refusal` of its first bad cell. */
export type RowBuilder = (block: Block, first: number) => object;

type Linker = (values: readonly unknown[]) => unknown;

/** V8 would not optimise a larger literal. */
const MAX_GENERATED_COLUMNS = 200;
const CACHE_SIZE = 64;

/** Compiled builders by their columns, so that each range of a file finds its code still hot. */
const cache = new Map<string, Linker>();

export function rowBuilder(
  names: readonly string[],
  readers: readonly ColumnReader[],
  positions: readonly number[],
): RowBuilder {
  const link = names.length <= MAX_GENERATED_COLUMNS && settings.compile && compiled(names);
  if (link) return link([names, readers, positions]) as RowBuilder;

  // Copying this defines every field, so that even `__proto__` can then be assigned.
  const template = Object.fromEntries(names.map((name) => [name, null as unknown]));
  return (block, first) => {
    const row = { ...template };
    for (let i = 0; i < names.length; i++) {
      row[names[i]] = readers[i].read(block, first + positions[i]);
    }
    return row;
  };
}

/** One object literal, with a call site for each column. Its keys are computed: no name is in it. */
function compiled(names: readonly string[]): Linker | undefined {
  const key = JSON.stringify(names);
  if (cache.has(key)) return cache.get(key);
  const constants = names.map(
    (_, i) =>
      `const name${i} = values[0][${i}], reader${i} = values[1][${i}], at${i} = values[2][${i}];`,
  );
  const fields = names.map((_, i) => `[name${i}]: reader${i}.read(block, first + at${i})`);
  const link = evaluate(`${constants.join('')} return (block, first) => ({ ${fields} });`);
  if (cache.size === CACHE_SIZE) cache.clear();
  if (link) cache.set(key, link);
  return link;
}
