import { settings } from './configure.js';

/** A compiled source, which makes its functions out of the values that it is given. */
export type Linker = (values: readonly unknown[]) => unknown;

let serial = 0;
let isForbidden = false;

/** Whether code generation is turned on, and no policy has refused it yet. */
export function mayGenerate(): boolean {
  return settings.compile && !isForbidden;
}

/** Compiles the body of a function of `values`. It gives `undefined` where that is forbidden. */
export function evaluate(source: string): Linker | undefined {
  if (!mayGenerate()) return undefined;
  try {
    // The serial number keeps V8 from sharing type feedback between equal sources.
    // eslint-disable-next-line no-new-func -- no user's text is in it
    return new Function('values', `${source} // ${serial++}`) as Linker;
  } catch (error) {
    if (isTooLarge(error) || (error as Error).name === 'SyntaxError') throw error;
    isForbidden = true;
    return undefined;
  }
}

/** Whether the program has too many names, or the stack is full. */
export function isTooLarge(error: unknown): boolean {
  return (error as Error).name === 'RangeError';
}
