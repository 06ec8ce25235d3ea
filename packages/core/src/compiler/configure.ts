import { badArgument, checkOptions } from '@foldwise/checks';

export const settings = {
  /** Whether code may be generated. */
  compile: true,
  /** The items that a run takes in on closures before generated code is worth its cost. */
  warmUp: 2048,
};

/**
 * Turns generated code off or on for this thread, as a strict Content Security Policy may require.
 *
 * On large inputs the runners generate a loop for each collector. Where that is forbidden they fall
 * back on closures, with the same results.
 *
 * @param options - `compile: false` stops even the attempt to generate code, which a Content
 *   Security Policy would report. A setting that is left out stays as it was.
 * @returns Nothing.
 * @example
 * configure({ compile: false });
 * const orders = [{ total: 40 }, { total: 25 }];
 * collect(orders, summing((order) => order.total)); // => 65
 * @see collect
 */
export function configure(options: { compile?: boolean | undefined }): void {
  checkOptions('configure', options, ['compile']);
  const { compile = settings.compile } = options;
  if (typeof compile !== 'boolean') throw badArgument('configure', 'compile', 'a boolean', compile);
  settings.compile = compile;
}
