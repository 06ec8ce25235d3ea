/** A number stands for a figure, and `undefined` for one that was not measured. */
export type Cell = string | number | undefined;

/** Prettier pads it. Columns of figures are aligned to the right. */
export function table(headings: readonly string[], rows: readonly (readonly Cell[])[]): string {
  const isFigure = (cell: Cell): boolean => /^\**\d[\d.]*(\*\*|×| \w+)?$/.test(String(cell));
  const rules = headings.map((_, i) => (rows.some((row) => isFigure(row[i])) ? '-:' : '-'));
  const textOf = (cell: Cell): string =>
    typeof cell === 'string' ? cell.replaceAll('|', '\\|') : figure(cell);
  return [headings, rules, ...rows].map((row) => `| ${row.map(textOf).join(' | ')} |`).join('\n');
}

/** Three digits, or as many as a whole number has. */
export function figure(value: number | undefined): string {
  return value?.toFixed(value < 9.995 ? 2 : value < 99.95 ? 1 : 0) ?? '–';
}

export function capitalised(text: string): string {
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

/** Breaks a paragraph into lines of at most 100 characters. */
export function wrapped(paragraph: string): string {
  return paragraph.replace(/(.{1,100})(?: |$)/g, '$1\n').trimEnd();
}
