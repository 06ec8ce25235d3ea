import { Collector } from '@foldwise/core';
import { checkCollector } from '../src/index.js';

/** A test that the collector breaks `law`, with no random input, and that the report has `text`. */
export function rejects(title, spec, law, text, options = {}) {
  test(title, () => {
    const result = checkCollector(Collector.of(spec), { items: [1, 2, 3], runs: 0, ...options });
    expect(result).toMatchObject({ ok: false, law, message: expect.stringMatching(text) });
  });
}
