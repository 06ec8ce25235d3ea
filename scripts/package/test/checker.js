import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Collector } from 'foldwise';
import { assertCollector } from 'foldwise/testing';

const product = Collector.of({
  supplier: () => 1,
  accumulator: (state, item) => state * item,
  combiner: (left, right) => left * right,
});

test('a lawful collector passes', () => assertCollector(product, { items: [-1, 1, 2] }));

test('a wrong combiner fails, with its split shown', () => {
  const wrong = Collector.of({ ...product, combiner: (left) => left });
  assert.throws(() => assertCollector(wrong, { items: [-1, 1, 2] }), /\] \| \[/);
});
