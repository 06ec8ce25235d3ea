import fc from 'fast-check';
import { FAULTS } from '../test/faults.js';
import { checkCollector } from './index.js';

describe.each(FAULTS)('$title', ({ broken, repaired, items, law, cause, size }) => {
  // With no random input at all, no seed can matter.
  test.each([{ runs: 0 }, { seed: 1 }])('is rejected, with its cause, given %j', (options) => {
    const result = checkCollector(broken(), { items, ...options });
    expect(result).toMatchObject({
      ok: false,
      law: expect.stringMatching(law),
      message: expect.stringMatching(cause),
    });
    expect(result.items.length).toBeLessThanOrEqual(size ?? 3);
  });

  test('is rejected with its items given as an arbitrary', () => {
    const result = checkCollector(broken(), { items: fc.constantFrom(...items), seed: 2 });
    expect(result).toMatchObject({ ok: false, law: expect.stringMatching(law) });
  });

  test('is accepted once repaired', () => {
    expect(checkCollector(repaired(), { items, seed: 3, portable: true })).toEqual({ ok: true });
  });
});
