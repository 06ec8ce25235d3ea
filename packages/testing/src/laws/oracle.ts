import type { Input } from '../inputs.js';
import type { Outcome } from '../outcome.js';
import type { Subject } from '../subject.js';
import { render } from '../values/render.js';
import { roundingFault } from './rounding.js';

export function agreesWithOracle(subject: Subject, input: Input): void {
  const actual = subject.expected(input);
  const expected = ask(subject, input);
  subject.comparer.compare(expected, actual, () => ({
    law: 'oracle',
    sources: ['the oracle', 'the collector, in one run'],
    cause:
      roundingFault(subject, input, expected, actual) ??
      (input.length === 0
        ? 'the supplier or the finisher is wrong about an empty input, or else the oracle is.'
        : 'the accumulator or the finisher is wrong about these items, or else the oracle is.'),
  }));
}

/** A fault of the oracle says nothing about the collector, so it is thrown and not reported. */
function ask(subject: Subject, input: Input): Outcome {
  const { caller, items, settings } = subject;
  let answer: Outcome;
  try {
    answer = subject.observe(settings.oracle?.([...input]));
  } catch (error) {
    if (!settings.mayThrow) {
      const message = `${caller}: the oracle threw ${render(error)} on ${render(input)}`;
      throw new Error(message, { cause: error });
    }
    answer = { snapshot: undefined, thrown: { by: 'oracle', error } };
  }
  if (items.restore(input, 'the oracle')) {
    throw new Error(`${caller}: the oracle changed one of the items ${render(input)}`);
  }
  return answer;
}
