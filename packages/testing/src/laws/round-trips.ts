import { findNotPlain } from '@foldwise/checks';
import { decodeState, encodeState } from '@foldwise/core/internal';
import type { Input } from '../inputs.js';
import { handovers, type Plan } from '../plans.js';
import type { Subject } from '../subject.js';
import { blaming, Violation } from '../violation.js';

export function codecRoundTrip(subject: Subject, input: Input): void {
  const cause = 'encode leaves out part of the state, or decode does not rebuild it.';
  roundTrip(subject, input, 'codec', cause, (data) => data);
}

export function portable(subject: Subject, input: Input): void {
  const { codec } = subject.collector;
  const cause =
    'the state relies on the identity of an object, such as an item or a marker, and a worker sends a copy.';
  roundTrip(subject, input, 'portable', cause, (data, plan) => {
    const fault = findNotPlain(data, codec ? 'encode(state)' : 'state');
    if (!fault) return structuredClone(data);
    throw new Violation({
      law: 'portable',
      plan,
      facts: { expected: 'plain data', actual: `${fault.path} is ${fault.found}` },
      cause: codec
        ? 'the codec leaves something in that is not plain data.'
        : 'the state is not plain data: keep only data in it, or give the collector a codec.',
    });
  });
}

/** Every state of a plan is encoded, sent and decoded before it goes on. */
function roundTrip(
  subject: Subject,
  input: Input,
  law: 'codec' | 'portable',
  cause: string,
  send: (data: unknown, plan: Plan) => unknown,
): void {
  const { collector } = subject;
  const expected = subject.expected(input);
  for (const plan of handovers(input.length, subject.canMerge)) {
    const handOver = (state: unknown): unknown => {
      const data = send(
        subject.call('codec', () => encodeState(collector, state)),
        plan,
      );
      return subject.call('codec', () => decodeState(collector, data));
    };
    // With `stops`, so that a state which arrives done, and should not be, is noticed.
    const actual = blaming(
      law,
      () => cause,
      () => subject.run(input, plan, { handOver, stops: true }),
    );
    subject.comparer.compare(expected, actual, () => ({
      law,
      plan,
      sources: ['in one run', 'with every state sent on the trip'],
      cause,
    }));
  }
}
