import { assertCollector } from '@foldwise/testing';
import * as exported from './index.js';
import { CASES } from '../test/cases.js';

test.each(CASES)('$title is lawful, portable, and agrees with its oracle', (lawCase) => {
  const { collector, items, oracle, equals } = lawCase;
  assertCollector(collector(), { items, oracle, equals, portable: true, runs: 20, seed: 1 });
});

test('every export has a case, and every case names an export', () => {
  expect(new Set(CASES.map(({ factory }) => factory))).toEqual(new Set(Object.keys(exported)));
});

test('only variance, regression and a waived order are compared loosely', () => {
  const loose = CASES.filter(({ equals }) => equals).map(({ factory }) => factory);
  expect(new Set(loose)).toEqual(new Set(['summarizing', 'regression', 'unordered']));
});

test('a title identifies its case', () => {
  expect(new Set(CASES.map(({ title }) => title)).size).toBe(CASES.length);
});
