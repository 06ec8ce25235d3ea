import assert from 'node:assert/strict';
import { test } from 'node:test';
import { commentsOf, type Export, publicExports } from '../site/api.js';
import { tagged } from '../site/doc-comments.js';
import { referencePages } from '../site/pages/reference.js';
import { callsOf } from '../site/pages/signature.js';
import { TOPICS } from '../site/pages/topics.js';

const exported = new Set(publicExports().map(({ name }) => name));

function faultsOf(entry: Export) {
  const tags = (name: string) => commentsOf(entry).flatMap((comment) => tagged(comment, name));
  const taken = new Set(callsOf(entry).flatMap((call) => call.match(/\w+/g)!.slice(1)));
  const described = tags('param').flatMap((text) => /^(\w+)\S* - \S/.exec(text)?.[1] ?? []);
  const relatives = tags('see');
  return [
    ...[...taken].filter((name) => !described.includes(name)).map((name) => `no @param ${name}`),
    ...described.filter((name) => !taken.has(name)).map((name) => `no parameter named ${name}`),
    ...['returns', 'example', 'see'].filter((tag) => !tags(tag)[0]).map((tag) => `no @${tag}`),
    ...relatives.filter((name) => !exported.has(name)).map((name) => `no export named ${name}`),
  ];
}

test('every function has its parameters, its result, an example and its relatives', () => {
  const faults = publicExports()
    .filter((entry) => callsOf(entry).length > 0 && faultsOf(entry).length > 0)
    .map((entry) => `${entry.name}: ${faultsOf(entry).join(', ')}`);
  assert.deepEqual(faults, []);
});

test('the topics name only what is exported, and each name once', () => {
  const names = Object.values(TOPICS).flatMap((topic) => Object.keys(topic.names));
  assert.deepEqual(
    names.filter((name) => !exported.has(name)),
    [],
  );
  assert.equal(new Set(names).size, names.length);
});

test("a function's section shows each of its tags", async () => {
  const { markdown } = (await referencePages()).find(({ path }) => path === 'reference/grouping')!;
  const section = markdown.split(/^## /m).find((text) => text.startsWith('groupingToRows '));
  for (const part of [
    /^```ts\nimport .*groupingToRows/m,
    /^- `keys`: \w/m,
    /^\*\*Returns:\*\* \S/m,
    /^\*\*See also:\*\* .*\[`groupingBy`\]\(\/reference\/grouping#groupingby\)/m,
    /^\*\*Recipes:\*\* \[/m,
  ]) {
    assert.match(section ?? '', part);
  }
});
