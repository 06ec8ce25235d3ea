import type { VNode } from 'vue';
import { Arrow } from './Arrow.js';

const LEFT = 205;
const MIDDLE = 300;
const RIGHT = 395;

/** From the top: the step that leads to a row, and the row's boxes by their centres. */
const ROWS: [step: string, boxes: Record<number, string>][] = [
  ['', { [MIDDLE]: '2  4  9  5' }],
  ['split', { [LEFT]: '2  4', [RIGHT]: '9  5' }],
  ['accumulate', { [LEFT]: 'sum 6, count 2', [RIGHT]: 'sum 14, count 2' }],
  ['combine', { [MIDDLE]: 'sum 20, count 4' }],
  ['finish', { [MIDDLE]: '5' }],
];

/** How a mean is computed in two parts. */
export function SplitDiagram(): VNode {
  const top = (row: number): number => 2 + row * 74;
  const centres = (row: number): number[] => Object.keys(ROWS[row][1]).map(Number);
  const wires = (row: number): VNode[] =>
    centres(row - 1).flatMap((from) =>
      centres(row)
        .filter((to) => from === to || from === MIDDLE || to === MIDDLE)
        .map((to) => <Arrow from={from} to={to} boxTop={top(row)} />),
    );
  return (
    <svg class="diagram" viewBox="0 0 484 336" role="img">
      <title>
        The items 2, 4, 9 and 5 are split in two. Each part is accumulated into a sum and a count.
        The two states are combined into one, and that is finished as the mean, 5.
      </title>
      {ROWS.map(([step, boxes], row) => (
        <g class={row === ROWS.length - 1 ? 'is-result' : row > 1 ? 'is-state' : ''}>
          <text class="diagram-step" x={0} y={top(row) - 14}>
            {step}
          </text>
          {row > 0 && wires(row)}
          {Object.entries(boxes).map(([x, label]) => (
            <>
              <rect x={+x - 82} y={top(row)} width={164} height={36} rx={8} />
              <text class="diagram-box" x={x} y={top(row) + 23}>
                {label}
              </text>
            </>
          ))}
        </g>
      ))}
    </svg>
  );
}
