import { table } from './table.js';

test('aligns text to the left and numbers to the right', () => {
  const rows = [
    ['a', 1234567, 'x'],
    ['longer', 5, ''],
  ];
  expect(table('Title', ['Name', 'Count', 'Note'], rows).split('\n')).toEqual([
    'Title',
    '',
    'Name        Count  Note',
    '------  ---------  ----',
    'a       1,234,567  x',
    'longer          5',
  ]);
});

test('shows the header alone when there are no rows', () => {
  expect(table('Title', ['Name'], [])).toBe('Title\n\nName\n----');
});

test('shows control characters as text, and aligns what it shows', () => {
  expect(table('\x1b]0;x\x07', ['\x9b2J', 'n'], [['a\u202eb\r', 1]]).split('\n')).toEqual([
    '\\u001b]0;x\\u0007',
    '',
    '\\u009b2J        n',
    '--------------  -',
    'a\\u202eb\\u000d  1',
  ]);
});
