import type { Block } from '../records/block.js';
import { CellCache } from './cell-cache.js';
import { ColumnReader } from './column-reader.js';

/** A column whose cells tend to recur, and whose values can be shared between rows. */
export abstract class CachedReader<T> extends ColumnReader<T> {
  private readonly cache = new CellCache<T | null>();

  read(block: Block, cell: number): T | null {
    const value = this.cache.get(block, cell);
    return value === undefined ? this.cache.add(this.convert(block, cell)) : value;
  }
}
