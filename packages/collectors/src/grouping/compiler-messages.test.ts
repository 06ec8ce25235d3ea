// What an editor shows, which a type test cannot see: the text of a hover, and of an error.

import { join } from 'node:path';
import ts from 'typescript';

const MISTAKES = [
  ['collect(sales, counting)', 'MissingParentheses'],
  ['collect(sales, groupingBy((sale) => sale.shop, counting))', 'MissingParentheses'],
  ['collect(sales, summing())', 'GiveASelector'],
  ['collect(sales, groupingBy((sale) => sale.shop, averaging()))', 'GiveASelector'],
  ['collect(sales, groupingToRows({ shop: (s) => s.shop }, { n: summing() }))', 'GiveASelector'],
  ['collect(sales, { orders: counting() })', 'Teeing'],
  ['collect(sales, groupingBy((sale) => sale.shop, { orders: counting() }))', 'Teeing'],
  ['collect(sales, groupingToObject((sale) => sale.shop, { orders: counting() }))', 'Teeing'],
];

const SOURCE = `
  import { collect } from '@foldwise/core';
  import { averaging, counting, groupingBy, groupingToObject, groupingToRows, summing } from '../index.js';
  declare const sales: { shop: string; year: number; amount: number }[];
  ${MISTAKES.map(([call]) => call).join(';\n')};
  collect(sales, groupingToRows(
    { shop: (sale) => sale.shop, year: (sale) => sale.year },
    { orders: counting(), total: summing((sale) => sale.amount) },
  ));`;

const path = join(__dirname, 'sample.ts');
const options = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts'],
  types: [],
};
const host = ts.createCompilerHost(options);
host.readFile = (name) => (join(name) === path ? SOURCE : ts.sys.readFile(name));
const program = ts.createProgram([path], options, host);
const file = program.getSourceFile(path);

test.each(MISTAKES)('the first line of the error for %s has %s', (call, cause) => {
  const from = SOURCE.indexOf(call);
  const { messageText } = program
    .getSemanticDiagnostics(file)
    .find(({ start }) => start >= from && start < from + call.length);
  expect(messageText.messageText ?? messageText).toContain(cause);
});

test('rows show as an array of flat objects', () => {
  const checker = program.getTypeChecker();
  expect(checker.typeToString(checker.getTypeAtLocation(file.statements.at(-1).expression))).toBe(
    '{ shop: string; year: number; orders: number; total: number; }[]',
  );
});
