import lz from 'lz-string';
import { type View, VIEWS } from './protocol.js';

/** The fragment of a link that restores code. A fragment never reaches a server. */
export function toFragment(code: string, view: View = 'output'): string {
  return `#${view === 'output' ? '' : `view=${view}&`}code=${lz.compressToEncodedURIComponent(code)}`;
}

/** What a fragment holds: `undefined` if no code, and `'damaged'` if code that cannot be read. */
export function fromFragment(
  fragment: string,
): { code: string; view: View } | 'damaged' | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  const packed = fields.get('code');
  if (packed === null) return undefined;
  const view = VIEWS.find((name) => name === fields.get('view')) ?? 'output';
  try {
    const code = lz.decompressFromEncodedURIComponent(packed);
    // A link that was cut short unpacks to nothing, or to text that packs to something else.
    const isWhole = lz.compressToEncodedURIComponent(code) === packed.replaceAll(' ', '+');
    return code !== null && isWhole ? { code, view } : 'damaged';
  } catch {
    return 'damaged';
  }
}
