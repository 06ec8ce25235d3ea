import { csvSchema, parseCsv } from '@foldwise/csv';

it('is plain data, which shares nothing with its arguments', () => {
  const columns = { a: { type: 'number?', header: 'A' } };
  const missing = ['-'];
  const schema = csvSchema(columns, { missing, decimal: undefined });
  columns.a.header = missing[0] = 'changed';
  const copy = JSON.parse(JSON.stringify(schema));
  expect(copy).toStrictEqual(schema);
  expect([...parseCsv('A\n-', copy)]).toEqual([{ a: null }]);
});

it.each([
  [{}, {}, 'columns must be an object of one or more types'],
  [['text'], {}, 'columns must be an object'],
  [{ a: 'string' }, {}, 'the type of "a" must be one of text, number'],
  [{ a: Number }, {}, 'the type of "a" must be'],
  [{ a: { type: 'text', name: 'b' } }, {}, 'an option must be one of type, header'],
  [{ a: { type: 'text', header: 0 } }, {}, 'the header of "a" must be a name, or a position'],
  [{ a: { type: 'text', header: 'b' } }, { header: false }, 'the header of "a" must be a position'],
  [{ a: 'text' }, null, 'options must be an object'],
  [{ a: 'text' }, { separator: ';' }, 'an option must be one of delimiter'],
  [{ a: 'text' }, { delimiter: '::' }, 'delimiter must be one character'],
  [{ a: 'text' }, { delimiter: '→', encoding: 'latin1' }, 'delimiter must be a character of one'],
  [{ a: 'text' }, { encoding: 'hex' }, 'encoding must be a label'],
  [{ a: 'text' }, { decimal: ';' }, 'decimal must be "." or ",", but got ";"'],
  [{ a: 'text' }, { dateOrder: 'DMY' }, 'dateOrder must be'],
  [{ a: 'text' }, { timeZone: 'Mars/Olympus' }, 'timeZone must be an IANA name'],
  [{ a: 'text' }, { missing: [-999] }, 'missing must be an array of strings'],
  [{ a: 'text' }, { header: 2 }, 'header must be true or false'],
  [{ a: 'text' }, { footerRows: -1 }, 'footerRows must be an integer from 0'],
  [{ a: 'text' }, { quote: "'" }, 'quote must be true or false'],
  [{ a: 'text' }, { quote: false, escape: '\\' }, 'escape must be left out'],
])('refuses %j with %j', (columns, options, message) => {
  expect(() => csvSchema(columns, options)).toThrow(`csvSchema: ${message}`);
});
