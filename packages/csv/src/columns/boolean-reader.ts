import { CachedReader } from './cached-reader.js';

export class BooleanReader extends CachedReader<boolean> {
  protected parse(text: string): boolean {
    if (/^(?:true|t|yes|y|1)$/i.test(text)) return true;
    if (/^(?:false|f|no|n|0)$/i.test(text)) return false;
    throw this.refuseAsNot(text, 'a boolean: true or false, t or f, yes or no, y or n, 1 or 0');
  }
}
