// A fixture is a text that every later release must open. Its file stands alone: it has the source
// of its collector, items and results, which uses the public API only. Never edit or remove one.

import { runInThisContext } from 'node:vm';
import * as foldwise from 'foldwise';
import * as saved from 'foldwise/saved';

export const FIXTURE_ID = 'fixture/1';

/** The value of some source, in which the public names are in scope. */
export function evaluate(source) {
  const api = { ...foldwise, ...saved };
  return runInThisContext(`({ ${Object.keys(api)} }) => (${source})`)(api);
}
