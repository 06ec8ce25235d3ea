import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createContext, SourceTextModule } from 'node:vm';

/** Loads a module where there is only the language: none of Node's modules or globals. */
async function loadWithoutNode(entry) {
  const context = createContext();
  const modules = new Map();
  function moduleAt(url) {
    if (!modules.has(url)) {
      const text = readFileSync(new URL(url), 'utf8');
      modules.set(url, new SourceTextModule(text, { context, identifier: url }));
    }
    return modules.get(url);
  }

  const root = moduleAt(import.meta.resolve(entry));
  await root.link((specifier, { identifier }) => {
    if (specifier.startsWith('.')) return moduleAt(new URL(specifier, identifier).href);
    assert.equal(specifier, 'ts-pattern', `${identifier} imports ${specifier}`);
    return moduleAt(import.meta.resolve(specifier));
  });
  await root.evaluate();
  return root.namespace;
}

test('foldwise needs nothing from Node', async () => {
  const { collect, countingBy } = await loadWithoutNode('foldwise');
  const counts = collect(
    Array(100_000).keys(),
    countingBy((n) => (n < 10 ? 'few' : 'many')),
  );
  assert.deepEqual(Object.fromEntries(counts), { few: 10, many: 99_990 });
});
