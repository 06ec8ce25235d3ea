// How a state travels. Within one process a grouping goes as columns, which is several times
// faster. Its stored form serves everywhere else: it does not depend on how the state is laid out.

import { decodeState, encodeState, inColumns } from '@foldwise/core/internal';
import type { Erased } from './run-config.js';
import { checkPlain, pack, packChecked, unpackFromThread } from './pack.js';

type Sent = { readonly columns: unknown } | { readonly stored: unknown };

const ADVICE =
  'Give the collector a codec or, if that is an item or a key, map it to plain data first.';

/** What the caller tells its threads, to be sent columns. */
export function layoutOf(collector: Erased): string {
  return inColumns(collector).layout;
}

/** `layout` is that of the receiver's collector, if it takes columns. */
export function packState(
  runner: string,
  collector: Erased,
  state: unknown,
  layout?: string,
): Uint8Array {
  if (layout !== undefined && layout === layoutOf(collector)) {
    try {
      return pack(runner, 'state', { columns: inColumns(collector).encode(state) });
    } catch {
      // The stored form fails too, and with a path that the collector's author can follow.
    }
  }
  const stored = encodeState(collector, state);
  checkPlain(runner, 'state', stored, ADVICE);
  return packChecked(runner, 'state', { stored }, ADVICE);
}

export function unpackState(runner: string, collector: Erased, bytes: Uint8Array): unknown {
  const sent = unpackFromThread(runner, 'state', bytes) as Sent;
  return 'columns' in sent
    ? inColumns(collector).decode(sent.columns)
    : decodeState(collector, sent.stored);
}
