import { Collector } from '@foldwise/core';
import { checkCollector } from '../src/index.js';

const check = (spec, options) =>
  checkCollector(Collector.of(spec), { items: [1, 2, 3], runs: 0, ...options });

/** A test that the collector passes, with no random input. */
export function accepts(title, spec, options = {}) {
  test(`accepts ${title}`, () => expect(check(spec, options)).toEqual({ ok: true }));
}

/** A test that the collector breaks `law`, with no random input, and that the report has `text`. */
export function rejects(title, spec, law, text, options = {}) {
  test(title, () => {
    const result = check(spec, options);
    expect(result).toMatchObject({ ok: false, law, message: expect.stringMatching(text) });
  });
}
