import { printingClaims } from '../samples/claims.js';
import { ts } from '../typescript.js';
import { MODULES } from './protocol.js';

/** A sample as the playground takes it, or `undefined` if it prints nothing or needs Node. */
export function playgroundCode(sample: string): string | undefined {
  const imports = ts.preProcessFile(sample).importedFiles.map(({ fileName }) => fileName);
  const code = printingClaims(sample);
  const isAvailable = imports.every((path) => MODULES.some((module) => module === path));
  return isAvailable && !/\bprocess\./.test(code) && code.includes('console.log')
    ? code
    : undefined;
}
