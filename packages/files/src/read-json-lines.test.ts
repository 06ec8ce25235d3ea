import { readJsonLines, splitFile } from '@foldwise/files';
import { collect, head } from 'foldwise';
import { scratchFolder } from '../../parallel/test/scratch.js';
import { FORMS } from '../test/files.js';

const scratch = scratchFolder();
const LINES = ['{"a":"é"}', '', ' \t', 'null', '{"a":', '[1]', 'oops'];

describe.each(Object.entries(FORMS))('in %s', (_, { encode, encoding }) => {
  it.each(['\n', '\r\n', '\r'])("gives the file's own line numbers, with %j", async (end) => {
    const path = scratch.write(encode(LINES.join(end)));
    for (const parts of [[path], await splitFile(path, 2), await splitFile(path, Infinity)]) {
      const events = [];
      const options = { encoding, onBadRow: ({ line, cell }) => events.push(`${line}: ${cell}`) };
      for (const part of parts)
        for (const value of readJsonLines(part, options)) events.push(value);
      expect(events).toEqual([{ a: 'é' }, null, '5: {"a":', [1], '7: oops']);
    }
  });
});

it('throws at a bad line, unless the run has stopped before it', () => {
  const path = scratch.write(LINES.join('\n'));
  expect(collect(readJsonLines(path), head(2))).toEqual([{ a: 'é' }, null]);
  expect(() => [...readJsonLines(path)]).toThrow(
    `readJsonLines: line 5 of ${path}: "{\\"a\\":" is`,
  );
});

it('always throws for invalid bytes, and gives their line', () => {
  const values = readJsonLines(scratch.write(Buffer.from('1\n"é"', 'latin1')), { onBadRow() {} });
  expect(() => [...values]).toThrow('is not valid utf-8. It is line 2.');
});

it('checks its arguments at once', () => {
  expect(() => readJsonLines(5)).toThrow('must be one of the ranges from splitFile');
  expect(() => readJsonLines('a', { header: 1 })).toThrow('must be one of encoding, onBadRow');
});
