import type { Block } from '../records/block.js';
import { CellCache } from './cell-cache.js';
import { ColumnReader } from './column-reader.js';

export class TextReader extends ColumnReader<string> {
  private readonly cache = new CellCache<string | null>(this.schema.columns.length);
  private readonly hasMarkers = this.schema.options.missing !== undefined;

  read(block: Block, cell: number): string | null {
    const value = this.cache.get(block, cell);
    return value === undefined ? this.cache.add(block, cell, this.decode(block, cell)) : value;
  }

  private decode(block: Block, cell: number): string | null {
    const text = block.cellText(cell);
    if (text === '') return this.column.isOptional ? null : text;
    return this.hasMarkers && this.isMissing(text) ? this.missing(text) : text;
  }
}
