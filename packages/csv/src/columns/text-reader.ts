import type { Block } from '../records/block.js';
import { CachedReader } from './cached-reader.js';

export class TextReader extends CachedReader<string> {
  protected override textOf(block: Block, cell: number): string {
    return block.cellText(cell);
  }

  protected override isMissing(text: string): boolean {
    return text === '' ? this.column.isOptional : super.isMissing(text);
  }

  protected parse(text: string): string {
    return text;
  }
}
