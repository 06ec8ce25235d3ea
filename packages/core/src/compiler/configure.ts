import { badArgument, checkOptions } from '@foldwise/checks';

export const settings = {
  /** Whether code may be generated. */
  compile: true,
  /** The items that a run takes in on closures before generated code is worth its cost. */
  warmUp: 2048,
};

/**
 * Changes the settings of this thread.
 *
 * On large inputs the runners generate a loop for each collector. Where that is forbidden they
 * fall back on closures, with the same results. `compile: false` stops even the attempt, which a
 * Content Security Policy would report.
 *
 * @example
 * configure({ compile: false });
 * collect([1, 2, 3], summing()); // => 6
 */
export function configure(options: { compile?: boolean | undefined }): void {
  checkOptions('configure', options, ['compile']);
  const { compile = settings.compile } = options;
  if (typeof compile !== 'boolean') throw badArgument('configure', 'compile', 'a boolean', compile);
  settings.compile = compile;
}
