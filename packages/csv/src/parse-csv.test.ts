import { gzipSync } from 'node:zlib';
import { csvSchema, parseCsv } from '@foldwise/csv';
import { collect, head, toArray } from 'foldwise';
import { errorOf, rowsOf } from '../test/read.js';

const SALES = { shop: 'text', amount: 'number' } as const;
const [NORTH, SOUTH] = [
  { shop: 'north', amount: 1 },
  { shop: 'south', amount: 2 },
];

describe('a row', () => {
  it('is a plain object with the declared columns alone, in the declared order', () => {
    const [row] = rowsOf('amount,note,shop\n1,x,north', SALES);
    expect(Object.entries(row)).toEqual(Object.entries(NORTH));
    expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
  });

  it.each(['__proto__', 'constructor', "'});throw 1;//", '${x}`\\'])('can have %s', (name) => {
    const [row] = rowsOf(`"${name}"\nx`, { [name]: 'text' });
    expect(Object.entries(row)).toEqual([[name, 'x']]);
    expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
  });

  it('takes a column by another name, by its position, or twice', () => {
    const columns = { a: { type: 'text', header: 'Net (€)' }, b: { type: 'integer', header: 2 } };
    expect(rowsOf('shop,net (€)\nnorth,007', columns)).toEqual([{ a: '007', b: 7 }]);
  });
});

describe('the header', () => {
  it.each([
    'Sales, by shop\n\n"Printed" today\nshop;amount\nnorth;1',
    '"An open quote\nshop|amount\nnorth|1',
    'sep=;\r\nshop;amount\r\nnorth;1',
    'sep=:\nshop:amount\nnorth:1',
    '\ufeff"shop"\t"amount"\tnote (a, b, c)\nnorth\t1\tx',
    ' SHOP ,\xa0Amount\nnorth,1',
    'shop,"two\nlines",amount\nnorth,x,1',
    'shop,x,x,amount\nnorth,,,1',
    `${'title\n'.repeat(99)}shop,amount\nnorth,1`,
  ])('is found in file %#', (text) => expect(rowsOf(text, SALES)).toEqual([NORTH]));

  it('matches after folding case, collapsing spaces and NFC, but never approximately', () => {
    const columns = { 'café straße': 'text' };
    expect(rowsOf('"CAFE\u0301 \n STRASSE"\nx', columns)).toEqual([{ 'café straße': 'x' }]);
    expect(errorOf('cafe straße\nx', columns).column).toBe('café straße');
  });

  it('lists the names of the closest line', () => {
    const error = errorOf('A title\nshop;amuont;note\nnorth;1;x', SALES);
    expect(error).toMatchObject({ line: 2, column: 'amount' });
    expect(error.message).toMatch('It lacks "amount", and has "shop", "amuont", "note".');
    expect(errorOf('Laden;Betrag\nNord;1,5,0', SALES).message).toMatch('has "Laden", "Betrag".');
  });

  it.each([
    ['', 'the input is empty'],
    ['\ufeff\n \n', 'the input is empty'],
    [`${'title\n'.repeat(100)}shop,amount\n`, 'none of the first 100 lines'],
    ['shop,amount,Amount\n', '"amount" twice, at positions 2 and 3'],
    ['shop,"amount\nnorth,1', 'If line 1 is the header, it has a quote that is never closed'],
  ])('is an error in file %#', (text, message) => {
    expect(errorOf(text, SALES).message).toMatch(message);
  });

  it('gives no rows alone', () => expect(rowsOf('shop,amount', SALES)).toEqual([]));

  it.each([
    ['north,1.5\nsouth,2', 1.5],
    ['\nnorth;1,5\nsouth;2,5', 1.5],
    ['north\t1\ta, b\nsouth\t2\tc', 1],
    ['north,1,"a;b"\nsouth,2,"c;d"', 1],
  ])('can be absent: %j', (text, amount) => {
    expect(rowsOf(text, SALES, { header: false })[0]).toEqual({ shop: 'north', amount });
  });

  it('leaves the delimiter to the rows where all columns are positions', () => {
    const columns = { shop: { type: 'text', header: 1 } };
    expect(rowsOf('a;b\nnorth;1', columns)).toEqual([{ shop: 'north' }]);
    expect(errorOf('a,b;c\nd,e;f', columns, { header: false }).message).toMatch('could be "," or');
    expect(errorOf('north\nsouth', SALES, { header: false }).message).toMatch('must have 2');
  });
});

describe('the rows', () => {
  it.each([
    'shop,amount\r\nnorth,1\rsouth,2\n',
    'shop,amount\n\n \nnorth,1\n,\n"",""\n , , \nsouth,2\n\n',
    'shop,amount\nnorth,1\n Shop ,"AMOUNT"\nsouth,2',
    '"shop",amount\nnorth,1\n\ufeff"shop",amount\nsouth,2',
    'shop,amount\nnorth,1,\nshop,amount\nsouth,2, ',
    'shop,amount,\nnorth,1\nsouth,2',
    'shop, amount\n "north" ,\t"1"\nsouth, 2',
    'shop,amount\r\nnorth,1\r\nsouth,2\r\n\x1a',
  ])('are read from %j', (text) => expect(rowsOf(text, SALES)).toEqual([NORTH, SOUTH]));

  it('include one that has only some of the names', () => {
    expect(rowsOf('shop,note\nshop,x', { shop: 'text' })).toEqual([{ shop: 'shop' }]);
  });

  it('include a quoted empty cell in a file of one column', () => {
    expect(rowsOf('a\n1\n""\n\n', { a: 'number?' })).toEqual([{ a: 1 }, { a: null }]);
  });

  it.each([
    ['shop,amount,note\nnorth,1\n', 2, 'has 2 cells, but the header has 3'],
    ['shop,amount\nnorth,1,5\n', 2, 'has 3 cells, but the header has 2'],
    ['shop,amount\nnorth,1\nsouth,2,\n', 3, 'has 3 cells'],
    ['shop,amount\nnorth,1,\nsouth,2\n', 3, 'has 2 cells'],
    ['shop,amount\nnorth,1,\nsouth,2,5\n', 3, 'the last of them filled'],
    ['shop,amount,\nnorth,1\nsouth,2,\n', 3, 'has 3 cells'],
    ['shop,amount\n"a\r\nb\rc",1\n"pipe 5" ",2\n', 5, 'text after its closing quote'],
    ['shop,amount\n"north,1\n"south",2\n', 2, 'text after its closing quote, on the next line'],
    ['shop,amount\n"a\nb","1\nsouth,2\n', 3, 'never closed'],
    ['shop,amount\nnorth,1\n,Grand  TOTAL:\n\n', 3, 'footerRows'],
  ])('are refused in %j', (text, line, message) => {
    expect(errorOf(text, SALES)).toMatchObject({ line, message: expect.stringContaining(message) });
  });

  it('end before the footer, whatever it holds', () => {
    const text = 'shop,amount\nnorth,1\nTotal,1\n\nPrinted on a Monday\n\n';
    expect(rowsOf(text, SALES, { footerRows: 2 })).toEqual([NORTH]);
    expect(rowsOf(text, SALES, { footerRows: 9 })).toEqual([]);
  });

  it('may be called Total, but for the last unless footerRows is stated', () => {
    expect(rowsOf('shop,amount\nTotal,1\nTotal Oil,2', SALES)).toHaveLength(2);
    expect(rowsOf('shop,amount\nTotal,1', SALES, { footerRows: 0 })).toHaveLength(1);
  });

  it.each([
    ['"north,"1', { quote: false }, { shop: '"north', note: '"1' }],
    ['"a\\"b\\\\","C:\\temp"""', { escape: '\\' }, { shop: 'a"b\\', note: 'C:\\temp"' }],
    ['¦ §"a§b"', { delimiter: '§' }, { shop: '¦', note: 'a§b' }],
    [' "a b"', { delimiter: ' ' }, { shop: '', note: 'a b' }],
  ])('are read from %j with %j', (line, options, row) => {
    const text = `shop${options.delimiter ?? ','}note\n${line}`;
    expect(rowsOf(text, { shop: 'text', note: 'text' }, options)).toEqual([row]);
  });
});

describe('bytes', () => {
  const named = (...bytes: number[]) => Buffer.concat([Buffer.from('shop\n'), Buffer.of(...bytes)]);

  it.each([
    ['windows-1252', [0x80, 0xe9], '€é'],
    ['shift_jis', [0x83, 0x7c], 'ポ'],
    ['euc-kr', [0xb0, 0xa1], '가'],
    ['gbk', [0x94, 0x39, 0xfc, 0x36], '😀'],
  ])('are read as %s', (encoding, bytes, shop) => {
    expect(rowsOf(named(...bytes), { shop: 'text' }, { encoding })).toEqual([{ shop }]);
  });

  it.each([
    ['euc-kr', [0x8c, 0x63], '똠'],
    ['windows-949', [0x8c, 0x63], '똠'],
    ['big5', [0x87, 0x40], '䏰'],
  ])('are right or refused in an extension of %s', (encoding, bytes, shop) => {
    const read = () => rowsOf(named(...bytes), { shop: 'text' }, { encoding });
    // Whether the runtime has the extension depends on its version.
    const isKnown = new TextDecoder(encoding).decode(Uint8Array.from(bytes)) === shop;
    if (isKnown) expect(read()).toEqual([{ shop }]);
    else expect(read).toThrow(/line 2: .* convert it to UTF-8/);
  });

  it('follow a byte-order mark before the option, and text follows neither', () => {
    for (const input of [Buffer.from('\ufeffshop\né', 'utf16le'), 'shop\né']) {
      expect(rowsOf(input, { shop: 'text' }, { encoding: 'latin1' })).toEqual([{ shop: 'é' }]);
    }
  });

  it.each([
    [named(0x61, 13, 10, 0x22, 10, 0xe9, 0x22), /line 4: .* not valid utf-8.*encoding option/],
    [Buffer.from('shop\n', 'utf16le'), /looks like UTF-16/],
    [gzipSync('shop\n'), /compressed with gzip.*streamCsv/],
    [Buffer.from('PK\x03\x04\x14\0'), /a workbook/],
  ])('are refused in file %#', (bytes, message) => {
    expect(errorOf(bytes, { shop: 'text' }).message).toMatch(message);
  });
});

describe('a bad row', () => {
  const TEXT = 'shop,amount\nnorth,1\n"a\nb",x\nshort\nsouth,2\nTotal,3\n';
  const sales = csvSchema(SALES);

  it('gives its line, its column, its cell and a remedy', () => {
    expect(errorOf(TEXT, SALES)).toMatchObject({
      line: 3,
      column: 'amount',
      cell: 'x',
      message: expect.stringMatching(
        /^parseCsv: line 3, column "amount": "x" is not a number\. If/,
      ),
    });
  });

  it('goes to onBadRow in its turn, and is left out', () => {
    const events = [];
    const onBadRow = ({ line }) => events.push(line);
    for (const { shop } of parseCsv(TEXT, sales, { onBadRow })) events.push(shop);
    expect(events).toEqual(['north', 3, 5, 'south', 7]);
  });

  it('is not reached after an early stop', () => {
    const onBadRow = jest.fn();
    expect(collect(parseCsv(TEXT, sales), head(1))).toEqual([NORTH]);
    expect(collect(parseCsv(TEXT, sales, { onBadRow }), head(1))).toEqual([NORTH]);
    expect(onBadRow).not.toHaveBeenCalled();
  });

  it.each(['', 'shop,amount\n"north,1', Buffer.from('shop,amount\né,1', 'latin1')])(
    'is not what a fault of the header, quoting or encoding is: %#',
    (input) => {
      const onBadRow = jest.fn();
      expect(() => collect(parseCsv(input, sales, { onBadRow }), toArray())).toThrow('parseCsv');
      expect(onBadRow).not.toHaveBeenCalled();
    },
  );
});

it('can be read again, and checks its arguments at once', () => {
  const sales = csvSchema(SALES);
  const rows = parseCsv('shop,amount\nnorth,1', sales);
  expect([...rows, ...rows]).toEqual([NORTH, NORTH]);
  expect(() => parseCsv(5, sales)).toThrow('parseCsv: the input must be text or bytes, but got 5');
  expect(() => parseCsv('', SALES)).toThrow('the schema must be the result of csvSchema');
  expect(() => parseCsv('', sales, { decimal: ',' })).toThrow('must be one of onBadRow');
  expect(() => parseCsv('', sales, { onBadRow: true })).toThrow('onBadRow must be a function');
});
