import fc from 'fast-check';
import { errorOf, refusalOf, rowsOf, sampleOf, valuesOf } from '../../test/read.js';

describe('number', () => {
  const digits = (minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom(...'0123456789'), minLength, maxLength });
  const plain = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
    ...[4, 9, 25].map((most) =>
      fc
        .tuple(fc.constantFrom('', '-'), digits(1, most), fc.option(digits(1, most)))
        .map(([sign, whole, fraction]) => sign + whole + (fraction ? `.${fraction}` : '')),
    ),
  );
  const cells = fc.sample(plain, { seed: 1, numRuns: 4000 });

  it.each([
    ['plain', '.', (cell) => cell],
    ['quoted', '.', (cell) => `"${cell}"`],
    ['with a decimal comma', ',', (cell) => cell.replace('.', ',')],
    ['with a currency sign', '.', (cell) => `${cell} €`],
    ['in brackets', '.', (cell) => cell.replace(/^-(.*)/, '($1)')],
  ])('has the bits that Number gives: %s', (_, decimal, write) => {
    expect(valuesOf('number', cells.map(write), { decimal })).toEqual(cells.map(Number));
  });

  it('moves the point of a percentage, and so rounds once', () => {
    const simple = cells.filter((cell) => !cell.includes('e'));
    const percentages = simple.map((cell) => `${cell}%`);
    expect(valuesOf('percent', percentages)).toEqual(simple.map((cell) => Number(`${cell}e-2`)));
  });

  it.each([
    ['+5', 5],
    ['−5', -5],
    ['5-', -5],
    ['(5)', -5],
    ['-0', -0],
    ['.5', 0.5],
    ['5.', 5],
    ['1.200E3', 1200],
    ['1,5e−2', 0.015],
    ['0,200', 0.2],
    ['1234.567', 1234.567],
    ['1,200.5', 1200.5],
    ['1.200,5', 1200.5],
    ['1.200.300', 1_200_300],
    ['1 200,500', 1200.5],
    ['1\u202f200', 1200],
    ['1\xa0200', 1200],
    ["1'200.5", 1200.5],
    ['1’200', 1200],
    ['12,34,567.8', 1_234_567.8],
    ['-$8.50', -8.5],
    ['$-8.50', -8.5],
    ['$ (8.50)', -8.5],
    ['(8,50 €)', -8.5],
    ['R$ 8,50', 8.5],
    ['" 7 "', 7],
  ])('reads %s', (cell, value) => expect(valuesOf('number', [cell])).toEqual([value]));

  it.each(
    ['0x10', 'Infinity', '1e999', '5%', '-', '.', '1e', '--5', '(-5)', '(5', '5 kg', '$5$', '1_000']
      .concat(['1,20,0', '1,2345.6', '1 2', '1.2.3', "1,200'300", '1..2', '5+', '１２'])
      .concat('9'.repeat(5000)),
  )('refuses cell %#', (cell) => {
    expect(refusalOf('number?', [cell])).toMatchObject({ line: 2, column: 'x', cell });
  });

  it('has one currency sign in a column', () => {
    expect(valuesOf('number', ['1', '$2', '3'])).toEqual([1, 2, 3]);
    expect(refusalOf('number', ['$1', '2', '€3']).message).toMatch(/line 4.*"\$1" on line 2/);
    expect(refusalOf('number', [...sampleOf('1'), '$2'])).toMatchObject({ line: 10_002 });
  });

  it('takes a late currency sign on which the other columns agree', () => {
    const text = ['a,b', ...sampleOf('$1,'), '$1,$2'].join('\n');
    expect(rowsOf(text, { a: 'number', b: 'number?' }).at(-1)).toEqual({ a: 1, b: 2 });
  });
});

describe('integer and percent', () => {
  it('takes whole numbers up to 2^53 - 1', () => {
    const cells = ['007', '999999999', '4294967297', '3.0', '1.5e3', '1,200', '-9007199254740991'];
    expect(valuesOf('integer', cells)).toEqual([
      7,
      999_999_999,
      2 ** 32 + 1,
      3,
      1500,
      1200,
      1 - 2 ** 53,
    ]);
  });

  it.each(['3.5', '1.0000000000000000001', '1e-400', '9007199254740992', '9007199254740990.5'])(
    'refuses the integer %s',
    (cell) => expect(refusalOf('integer', [cell])).toMatchObject({ cell }),
  );

  it('settles no mark by a fraction that it refuses', () => {
    expect(refusalOf('integer', ['1.200', '2,5'])).toMatchObject({ line: 2 });
    expect(refusalOf('integer', ['2,5', '3.0']).message).toMatch('is not an integer');
  });

  it('needs the sign of a percentage', () => {
    expect(valuesOf('percent', ['12,5 %', '(8%)', '100%'])).toEqual([0.125, -0.08, 1]);
    expect(refusalOf('percent', ['12']).message).toMatch('has no % sign');
    expect(refusalOf('number', ['12%']).message).toMatch("'percent'");
  });
});

describe('1,200 and 1.200', () => {
  const NUMBERS = { a: 'number', b: 'number', c: 'number' };

  it('are settled by the option', () => {
    expect(valuesOf('number', ['1,200', '1.200'], { decimal: ',' })).toEqual([1.2, 1200]);
    expect(refusalOf('number', ['1.5'], { decimal: ',' }).message).toMatch('the option decimal');
  });

  it('are settled by their column, as far as its row 10,000', () => {
    expect(valuesOf('number', ['1.200', ...sampleOf('1', 2), '1,5'])[0]).toBe(1200);
    expect(refusalOf('number', ['1.200', ...sampleOf('1', 1), '1,5'])).toMatchObject({ line: 2 });
  });

  it('are settled by their column before the others', () => {
    const [row] = rowsOf('a;b;c\n1.200;1,5;1\n1.5;1;1', NUMBERS);
    expect(row).toEqual({ a: 1.2, b: 1.5, c: 1 });
  });

  it('are settled by the other declared columns, if they agree', () => {
    expect(rowsOf('a,b,c\n1.200,"1,5",2', NUMBERS)).toEqual([{ a: 1200, b: 1.5, c: 2 }]);
    expect(errorOf('a;b;c\n1.200;1,5;2.5', NUMBERS)).toMatchObject({ column: 'a' });
    expect(errorOf('a;b\n1.200;1,5', { a: 'number' })).toMatchObject({ column: 'a' });
  });

  it('has a decimal point if it is unquoted, in a number column, between commas', () => {
    expect(rowsOf('a,b\n1.200,x', { a: 'number' })).toEqual([{ a: 1.2 }]);
    expect(errorOf('a,b\n"1.200",x', { a: 'number' }).cell).toBe('1.200');
    expect(errorOf('a,b\n1.000,x', { a: 'integer' }).cell).toBe('1.000');
    expect(errorOf('a,b\n1.200,x\n"1,200",x', { a: 'number' }).cell).toBe('1,200');
  });

  it('are refused with both readings', () => {
    expect(refusalOf('number', ['1,200']).message).toMatch(
      `"1,200" is 1200 with decimal: '.', and 1.2 with decimal: ','`,
    );
  });

  it('refuses the other mark, however late it comes', () => {
    expect(refusalOf('number', ['1.5', '2,5'])).toMatchObject({ line: 3, cell: '2,5' });
    expect(refusalOf('number', [...sampleOf('1.5'), '2,5'])).toMatchObject({ cell: '2,5' });
    const assumed = ['a,b', ...sampleOf('1.200,x'), '"2,5",x'].join('\n');
    expect(errorOf(assumed, { a: 'number' })).toMatchObject({ cell: '2,5' });
  });

  it('reads a late cell that needs no fact', () => {
    expect(valuesOf('number', [...sampleOf('1'), '2,5']).at(-1)).toBe(2.5);
  });
});

describe('missing cells', () => {
  const MARKERS = ['', '""', ' ', 'NA', 'n/a', '#N/A', 'nan', 'NULL', 'None', '\\N'];

  it.each(['number', 'integer', 'percent', 'boolean', 'date', 'datetime'])('in %s', (type) => {
    expect(valuesOf(`${type}?`, MARKERS)).toEqual(MARKERS.map(() => null));
    for (const cell of MARKERS) expect(refusalOf(type, [cell]).message).toMatch(`'${type}?'`);
    expect(refusalOf(`${type}?`, ['-']).message).toMatch('option missing');
  });

  it('include the stated markers, in every column', () => {
    const options = { missing: ['-', '-999', '99', 'Unknown', '1900-01-01'] };
    const cells = ['-', '-999', '99', 'UNKNOWN', '-9990'];
    expect(valuesOf('number?', cells, options)).toEqual([null, null, null, null, -9990]);
    expect(valuesOf('integer?', cells, options)).toEqual([null, null, null, null, -9990]);
    expect(valuesOf('text?', cells, options)).toEqual([null, null, null, null, '-9990']);
    expect(valuesOf('date?', ['1900-01-01'], options)).toEqual([null]);
    expect(refusalOf('text', ['-'], options).message).toMatch("'text?'");
  });
});
