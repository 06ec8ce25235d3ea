import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createContext, SourceTextModule } from 'node:vm';

/** Loads a module where there is only the language and `globals`: nothing of Node's. */
async function loadWithoutNode(entry, globals = {}) {
  const context = createContext(globals);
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

test("foldwise/saved needs nothing from Node, and only the web's TextEncoder", async () => {
  const { collect, countingBy } = await loadWithoutNode('foldwise');
  const { merging, resume, saving } = await loadWithoutNode('foldwise/saved', { TextEncoder });
  const text = collect(['ant', 'bée', 'ant'], saving('words/1', countingBy()));
  const merged = collect([text, text], merging('words/1', countingBy()));
  assert.deepEqual(Object.fromEntries(merged), { ant: 4, bée: 2 });
  assert.equal(resume('words/1', countingBy(), text).save(), text);
});

test("foldwise/csv needs nothing from Node, and only the web's text coders", async () => {
  const { csvSchema, parseCsv } = await loadWithoutNode('foldwise/csv', {
    TextDecoder,
    TextEncoder,
  });
  const rows = parseCsv('shop,amount\nnorth,1.5\n', csvSchema({ shop: 'text', amount: 'number' }));
  assert.equal(JSON.stringify([...rows]), '[{"shop":"north","amount":1.5}]');
});
