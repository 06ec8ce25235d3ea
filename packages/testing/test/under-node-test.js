// A user's test file for Node's own runner. The second test fails, and check.test.ts reads why.

import { test } from 'node:test';
import { Collector } from '../../../dist/esm/index.js';
import { assertCollector } from '../../../dist/esm/testing.js';

const add = (a, b) => a + b;
const sum = (combiner) => Collector.of({ supplier: () => 0, accumulator: add, combiner });

test('lawful', () => assertCollector(sum(add), { items: [1, 2], portable: true }));
test('broken', () =>
  assertCollector(
    sum((left) => left),
    { items: [1, 2] },
  ));
