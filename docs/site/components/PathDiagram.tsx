import type { VNode } from 'vue';
import { Arrow } from './Arrow.js';

const LEFT = 92;
const MIDDLE = 180;
const RIGHT = 268;

interface Stop {
  readonly name: string;
  readonly note: string;
  readonly row: number;
  /** The centre of its box, and that of the box above from which the item comes. */
  readonly x: number;
  readonly from?: number;
  readonly class?: string;
}

const STOPS: Stop[] = [
  { name: 'Oslo, tea, 2', note: 'is the last sale', row: 0, x: MIDDLE },
  { name: 'groupingBy', note: "picks Oslo's group", row: 1, x: MIDDLE, from: MIDDLE },
  { name: 'teeing', note: 'gives it to both', row: 2, x: MIDDLE, from: MIDDLE },
  { name: 'counting', note: 'goes from 2 to 3', row: 3, x: LEFT, from: MIDDLE, class: 'is-result' },
  { name: 'filtering', note: 'lets tea through', row: 3, x: RIGHT, from: MIDDLE },
  { name: 'summing', note: 'goes from 4 to 6', row: 4, x: RIGHT, from: RIGHT, class: 'is-result' },
];

const top = (row: number): number => 2 + row * 90;

/** The path of one item through nested collectors. */
export function PathDiagram(): VNode {
  return (
    <svg class="diagram is-narrow" viewBox="0 0 360 428" role="img">
      <title>
        A sale of tea in Oslo, for 2, reaches groupingBy, which picks Oslo's group. There teeing
        gives it to counting, which goes from 2 to 3, and to filtering, which lets it through to
        summing, which goes from 4 to 6.
      </title>
      <rect class="diagram-frame" x={1} y={top(2) - 14} width={358} height={258} rx={12} />
      <text class="diagram-step" x={14} y={top(4) + 48}>
        Oslo's group
      </text>
      {STOPS.map(({ name, note, row, x, from, class: kind }) => (
        <g class={kind}>
          {from && <Arrow from={from} to={x} boxTop={top(row)} />}
          <rect x={x - 79} y={top(row)} width={158} height={52} rx={8} />
          <text class="diagram-box" x={x} y={top(row) + 22}>
            {name}
          </text>
          <text class="diagram-note" x={x} y={top(row) + 41}>
            {note}
          </text>
        </g>
      ))}
    </svg>
  );
}
