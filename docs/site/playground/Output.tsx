import { defineAsyncComponent, type VNode } from 'vue';
import type { Line, Table } from './protocol.js';

/** The chart library is a large download, so it waits for the first chart. */
const BarChart = defineAsyncComponent(() => import('./BarChart.js'));

/** What the code printed. */
export function Output({ lines }: { lines: readonly Line[] }): VNode {
  return (
    <div class="pg-output">
      {lines.map(({ text, isError, table, charts = [] }) => {
        const line = <pre class={['pg-line', { 'is-error': isError }]}>{text}</pre>;
        if (!table) return line;
        return (
          <div class="pg-rows">
            {charts.length > 0 && (
              <div class="pg-charts">
                {charts.map((chart) => (
                  <BarChart chart={chart} />
                ))}
              </div>
            )}
            {drawTable(table, line)}
          </div>
        );
      })}
    </div>
  );
}

function drawTable({ caption, columns, rows, rowCount }: Table, asText: VNode): VNode {
  const classOf = (index: number): object => ({ 'is-number': columns[index].isNumeric });
  const count = `${rowCount} row${rowCount === 1 ? '' : 's'}`;
  return (
    <div class="pg-table">
      <div tabindex={0} role="group" aria-label="Rows">
        <table>
          {caption && <caption>{caption}</caption>}
          <thead>
            <tr>
              {columns.map(({ name }, index) => (
                <th class={classOf(index)}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells) => (
              <tr>
                {cells.map((cell, index) => (
                  <td class={classOf(index)}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <details>
        <summary>
          {rows.length < rowCount ? `The first ${rows.length} of ${count}` : count}. Show as text
        </summary>
        {asText}
      </details>
    </div>
  );
}
