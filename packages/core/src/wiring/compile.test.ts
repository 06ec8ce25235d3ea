import { Collector } from '@foldwise/core';
import { compile } from './compile.js';

const canGenerate = (() => {
  try {
    return eval('true');
  } catch {
    return false;
  }
})();

test('compiles where the engine allows it, and only there', () => {
  const count = Collector.of({ supplier: () => 0, accumulator: (n) => n + 1 });
  expect(compile(count)?.addArray(0, [1, 2])).toBe(canGenerate ? 2 : undefined);
});
