import type { Block } from '../records/block.js';
import { CellCache } from './cell-cache.js';
import { ParsingReader } from './column-reader.js';

export class BooleanReader extends ParsingReader<boolean> {
  private readonly cache = new CellCache<boolean | null>(this.schema.columns.length);

  read(block: Block, cell: number): boolean | null {
    const value = this.cache.get(block, cell);
    return value === undefined ? this.cache.add(block, cell, this.convert(block, cell)) : value;
  }

  protected parse(text: string): boolean {
    if (/^(?:true|t|yes|y|1)$/i.test(text)) return true;
    if (/^(?:false|f|no|n|0)$/i.test(text)) return false;
    throw this.refuseAsNot(text, 'a boolean: true or false, t or f, yes or no, y or n, 1 or 0');
  }
}
