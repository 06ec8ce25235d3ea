import type { Input } from '../inputs.js';
import { splits, splitsWithEmptyParts } from '../plans.js';
import type { Subject } from '../subject.js';
import { combinerFault } from './combiner-fault.js';

export function splitsAgree(subject: Subject, input: Input): void {
  const expected = subject.expected(input);
  for (const plan of splits(input.length)) {
    const actual = subject.run(input, plan);
    subject.compare(expected, actual, () => ({
      law: 'split',
      plan,
      cause: combinerFault(subject, input, plan, actual),
    }));
  }
}

export function emptyPartsChangeNothing(subject: Subject, input: Input): void {
  const expected = subject.expected(input);
  for (const plan of splitsWithEmptyParts(input.length)) {
    subject.compare(expected, subject.run(input, plan), () => ({
      law: 'empty',
      plan,
      cause:
        'the combiner takes the starting values of an empty state for real ones, or assumes that each side holds an item.',
    }));
  }
}
