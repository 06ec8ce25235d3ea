import { badArgument } from './arguments.js';
import { show } from './show.js';

/** One of a few values, such as the names that an option takes. */
export function checkChoice(
  factory: string,
  name: string,
  value: unknown,
  choices: readonly unknown[],
): void {
  if (choices.includes(value)) return;
  const expected = `one of ${choices.map((choice) => show(choice)).join(', ')}`;
  throw badArgument(factory, name, expected, value);
}
