// How the performance page draws a text, a chart and a table.

import type { VNode } from 'vue';
import { amount, type Figure, isOurs, nameOf } from './benchmark-figures.js';

/** Text in which backticks mark code, and double stars bold. */
export function withMarks(text: string): (string | VNode)[] {
  return text.split(/(`.+?`|\*\*.+?\*\*)/).map((part, index) => {
    if (index % 2 === 0) return part;
    return part[0] === '`' ? (
      <code>{part.slice(1, -1)}</code>
    ) : (
      <strong>{part.slice(2, -2)}</strong>
    );
  });
}

/** A named bar for each figure, the shortest first. */
export function bars(caption: string, figures: readonly Figure[]): VNode {
  const longest = Math.max(...figures.map(({ value }) => value));
  return (
    <figure class="bench-bars">
      <figcaption>{withMarks(caption)}</figcaption>
      {[...figures]
        .sort((a, b) => a.value - b.value)
        .map((each) => (
          <div class={['bench-bar', { 'is-ours': isOurs(each) }]}>
            <span class="bench-name">{withMarks(nameOf(each.name))}</span>
            <span class="bench-track">
              <i style={`--share: ${(each.value / longest).toFixed(4)}`} />
              {amount(each)}
            </span>
          </div>
        ))}
    </figure>
  );
}

export function table(headings: string[], rows: (string | VNode)[][]): VNode {
  return (
    <table class="bench-table" tabindex={0}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th>{heading.replace('/', '/\u200b')}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells) => (
          <tr>
            {cells.map((cell) => (
              <td>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
