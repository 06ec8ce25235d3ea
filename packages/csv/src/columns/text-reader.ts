import type { Block } from '../records/block.js';
import { CellCache } from './cell-cache.js';
import { type ColumnContext, ColumnReader } from './column-reader.js';

export class TextReader extends ColumnReader<string> {
  private readonly cache = new CellCache<string | null>();
  private readonly hasMarkers: boolean;

  constructor(context: ColumnContext) {
    super(context);
    this.hasMarkers = context.options.missing !== undefined;
  }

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
