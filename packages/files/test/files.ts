import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

export const MiB = 2 ** 20;

export const utf16le = (text: string) => Buffer.from(text, 'utf16le');

export const FORMS = {
  'UTF-8': { encode: (text: string) => Buffer.from(text) },
  'UTF-8 with a mark': { encode: (text: string) => Buffer.from(`\ufeff${text}`) },
  'UTF-16LE with a mark': { encode: (text: string) => utf16le(`\ufeff${text}`) },
  'UTF-16BE with a mark': { encode: (text: string) => utf16le(`\ufeff${text}`).swap16() },
  'UTF-16LE by option': { encode: utf16le, encoding: 'utf16le' },
  'UTF-16BE by option': { encode: (text: string) => utf16le(text).swap16(), encoding: 'utf-16be' },
};

/** The bytes that went through a spy on `readSync`. */
export function bytesRead(reads: jest.SpyInstance) {
  expect(reads).toHaveBeenCalled();
  return reads.mock.results.reduce((sum, { value }) => sum + value, 0);
}

/** The bytes that are live on the heap. */
export function heapUsed() {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  return getHeapStatistics().used_heap_size;
}
