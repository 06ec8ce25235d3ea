// A grouping's stored form is several small objects for each group, and copying those to another
// thread takes longer than collecting them did. Its rows are a few long arrays already.

import { append, show } from '@foldwise/checks';
import type { Codec } from '../description/codec.js';
import type { Description } from '../description/description.js';
import type { Field } from '../description/wiring.js';
import type { Groups } from '../groups/groups.js';
import { Layout } from '../groups/layout.js';
import { decodeState, encodeState } from './stored-form.js';

export interface ColumnCodec extends Codec<unknown> {
  /** Of two collectors with one shape, each can decode the other's columns if this is equal. */
  readonly layout: string;
}

interface Columns {
  readonly keys: readonly unknown[];
  readonly cells: Float64Array;
  readonly overflow: unknown[] | undefined;
  readonly states: unknown;
}

/** A codec that leaves groupings as they lie in memory. What it gives is never to be stored. */
export function inColumns(description: Description): ColumnCodec {
  let { holds } = description.wiring;
  while (holds?.as === 'is') ({ holds } = holds.parts[0].wiring);
  if (holds?.as === 'rows') return ofGroups(description.supplier, holds.parts[0]);
  if (holds?.as === 'array') return ofArray(holds.parts.map(inColumns));
  return {
    layout: 'stored',
    encode: (state) => encodeState(description, state),
    decode: (data) => decodeState(description, data),
  };
}

function ofGroups(supplier: () => Groups<unknown>, downstream: Description): ColumnCodec {
  const layout = new TracedLayout();
  layout.place(downstream);
  const others = ofArray(layout.parts.map(inColumns));
  return {
    layout: `rows of ${layout.blank.length} cells, cut at ${layout.cuts} ${others.layout}`,
    encode({ table, cells, overflow, states }: Groups<unknown>): Columns {
      // A typed array is copied as one block of bytes, and a plain one a number at a time.
      const numbers = new Float64Array(cells);
      return { keys: table.keys, cells: numbers, overflow, states: others.encode(states) };
    },
    decode(data) {
      const { keys, cells, overflow, states } = data as Columns;
      const groups = supplier();
      for (const key of keys) {
        if (groups.table.slotOf(key) !== groups.size++) throw changedKey(key);
      }
      for (let i = 0; i < cells.length; i++) groups.cells.push(cells[i]);
      groups.overflow = overflow;
      append(groups.states, others.decode(states) as unknown[]);
      return groups;
    },
  };
}

/** Keys that differed when they were collected are equal on arrival only if one has changed. */
function changedKey(key: unknown): TypeError {
  return new TypeError(
    `A key was changed to ${show(key)} after it was used. Return a new object for each key.`,
  );
}

/** For an array of states whose codecs repeat: those of a tee, or of each row of a grouping. */
function ofArray(codecs: readonly ColumnCodec[]): ColumnCodec {
  const at = (index: number): ColumnCodec => codecs[index % codecs.length];
  return {
    layout: `(${codecs.map((codec) => codec.layout).join()})`,
    encode: (states: unknown[]) => states.map((state, i) => at(i).encode(state)),
    decode: (data) => (data as unknown[]).map((each, i) => at(i).decode(each)),
  };
}

class TracedLayout extends Layout {
  /** For each part that lies whole, how many cells were placed before it. */
  readonly cuts: number[] = [];

  override placeWhole(part: Description): Field<Description> {
    this.cuts.push(this.blank.length);
    return super.placeWhole(part);
  }
}
