// What the first bytes of a file say about it.

/** How many bytes the longest signature has. */
export const SIGNATURE_LENGTH = 8;

/** Byte-order marks, in hexadecimal. */
const MARKS: readonly (readonly [string, string])[] = [
  ['fffe0000', 'utf-32'],
  ['0000feff', 'utf-32'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** How the files start that are often taken for text, and what to say of them. */
const NOT_TEXT: readonly (readonly [RegExp, string])[] = [
  [
    /^1f8b/,
    'is compressed with gzip, and so can only be streamed. Unpack it, or read it with streamCsv, ' +
      'or through createGunzip() from node:zlib.',
  ],
  [/^425a683.31415926/, 'is compressed with bzip2. Unpack it first.'],
  [/^28b52ffd/, 'is compressed with Zstandard. Unpack it first.'],
  [/^fd377a585a00/, 'is compressed with xz. Unpack it first.'],
  [/^504b0304/, 'is a zip archive, or a workbook. Unpack it, or save it as CSV.'],
  [/^d0cf11e0a1b11ae1/, 'is an Office document, such as a workbook. Save it as CSV.'],
  [/^5041523115/, 'is a Parquet file. Export it as CSV.'],
];

export interface Encoding {
  /** The one that the mark declares, or else the one given, or else UTF-8. */
  readonly name: string;
  /** The length of the byte-order mark. */
  readonly markLength: number;
}

export function detectEncoding(head: Uint8Array, given: string | undefined): Encoding {
  const [mark = '', declared] = MARKS.find(([bytes]) => hexOf(head).startsWith(bytes)) ?? [];
  return { name: declared ?? given ?? 'utf-8', markLength: mark.length / 2 };
}

/** Why decoding a file that starts with these bytes would give garbage, if it would. */
export function whyNotText(head: Uint8Array, given: string | undefined): string | undefined {
  const { name, markLength } = detectEncoding(head, given);
  if (name === 'utf-32') return 'is in UTF-32, an encoding it cannot read. Use UTF-8.';
  // Most UTF-16 would pass for UTF-8 with a NUL beside each letter.
  if (!given && markLength === 0 && head.length > 1 && (head[0] === 0 || head[1] === 0)) {
    return (
      'looks like UTF-16 with no byte-order mark. Name its encoding with the encoding option, ' +
      `as in { encoding: '${head[0] === 0 ? 'utf-16be' : 'utf-16le'}' }.`
    );
  }
  return NOT_TEXT.find(([signature]) => signature.test(hexOf(head)))?.[1];
}

function hexOf(head: Uint8Array): string {
  const bytes = head.subarray(0, SIGNATURE_LENGTH);
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
