import type { Input } from '../inputs.js';
import type { Subject } from '../subject.js';
import { render } from '../values/render.js';

export function agreesWithOracle(subject: Subject, input: Input): void {
  const actual = subject.expected(input);
  subject.compare(subject.observe(ask(subject, input)), actual, () => ({
    law: 'oracle',
    sources: ['the oracle', 'the collector, in one run'],
    cause:
      input.length === 0
        ? 'the supplier or the finisher is wrong about an empty input, or else the oracle is.'
        : 'the accumulator or the finisher is wrong about these items, or else the oracle is.',
  }));
}

/** A fault of the oracle says nothing about the collector, so it is thrown and not reported. */
function ask({ caller, items, settings }: Subject, input: Input): unknown {
  let answer: unknown;
  try {
    answer = settings.oracle?.([...input]);
  } catch (cause) {
    throw new Error(`${caller}: the oracle threw ${render(cause)} on ${render(input)}`, { cause });
  }
  if (items.restore(input, 'the oracle')) {
    throw new Error(`${caller}: the oracle changed one of the items ${render(input)}`);
  }
  return answer;
}
