// Writes any value as text, in the notation of the samples: `Map { 'a' => [1, 2] }`.

export interface FormatOptions {
  /** A value that does not fit on a line this long is broken over several. */
  readonly width?: number;
  /** The members shown of each container. */
  readonly maxMembers?: number;
  /** The significant digits that fractions are rounded to. */
  readonly digits?: number;
}

/** A container's brackets, and its members with the text that goes before each. */
interface Container {
  readonly open: string;
  readonly close: string;
  readonly members: readonly (readonly [label: string, member: unknown])[];
}

const MAX_DEPTH = 40;

export function format(root: unknown, options: FormatOptions = {}): string {
  const { width = 72, maxMembers = Infinity, digits } = options;
  const ancestors: unknown[] = [];

  function write(value: unknown, indent: string, labelWidth = 0): string {
    const atom = formatAtom(value, digits);
    if (atom !== undefined) return atom;
    if (ancestors.includes(value)) return '[Circular]';
    if (ancestors.length === MAX_DEPTH) return '[Nested too deeply]';

    ancestors.push(value);
    const inner = `${indent}  `;
    const { open, close, members } = containerOf(value as object, (key) => write(key, inner));
    const shown = members.slice(0, maxMembers);
    const texts = shown.map(([label, member]) => label + write(member, inner, label.length));
    if (shown.length < members.length) texts.push(`... ${members.length - shown.length} more`);
    ancestors.pop();

    const pad = close === '}' && texts.length > 0 ? ' ' : '';
    const line = open + pad + texts.join(', ') + pad + close;
    const fits = !line.includes('\n') && indent.length + labelWidth + line.length <= width;
    if (fits || texts.length === 0) return line;
    const isList = shown.every(([label, member]) => label === '' && typeof member !== 'object');
    const lines = isList ? fill(texts, width - inner.length) : texts;
    return `${open}\n${inner}${lines.join(`,\n${inner}`)}\n${indent}${close}`;
  }

  return write(root, '');
}

/** What `console.log` prints: strings as they are, and other values formatted. */
export function formatLog(values: readonly unknown[], options?: FormatOptions): string {
  return values
    .map((value) => (typeof value === 'string' ? value : format(value, options)))
    .join(' ');
}

/** The text of a value that has no members to show. */
function formatAtom(value: unknown, digits: number | undefined): string | undefined {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[Function ${value.name || 'anonymous'}]`;
  if (Object.is(value, -0)) return '-0';
  if (typeof value === 'number' && digits && !Number.isInteger(value)) {
    return String(Number(value.toPrecision(digits)));
  }
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  const isAtom = typeof value !== 'object' || value === null;
  return isAtom || value instanceof Error || value instanceof RegExp ? String(value) : undefined;
}

function containerOf(value: object, formatKey: (key: unknown) => string): Container {
  const name = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  const list = (open: string, close: string): Container => {
    const members = Array.from(value as Iterable<unknown>, (member) => ['', member] as const);
    return { open, close, members };
  };
  if (Array.isArray(value)) return list('[', ']');
  if (value instanceof Set) return list('Set {', '}');
  if (ArrayBuffer.isView(value) && Symbol.iterator in value) return list(`${name} [`, ']');
  if (isMapLike(value)) {
    const members = [...value].map(([key, member]) => [`${formatKey(key)} => `, member] as const);
    return { open: 'Map {', close: '}', members };
  }
  const members = Object.entries(value).map(
    ([key, member]) => [`${/^[\w$]+$/.test(key) ? key : quote(key)}: `, member] as const,
  );
  return { open: name === 'Object' ? '{' : `${name} {`, close: '}', members };
}

function isMapLike(value: object): value is ReadonlyMap<unknown, unknown> {
  return Symbol.iterator in value && 'get' in value && 'size' in value;
}

function quote(text: string): string {
  const escaped = JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"');
  return `'${escaped.replaceAll("'", "\\'")}'`;
}

/** Short members, as many to a line as fit. */
function fill(texts: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const text of texts) {
    const longer = `${lines.at(-1)}, ${text}`;
    if (lines.length > 0 && longer.length < width) lines[lines.length - 1] = longer;
    else lines.push(text);
  }
  return lines;
}
