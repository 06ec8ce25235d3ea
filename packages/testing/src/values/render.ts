import { Snapshotter, isObjectSnapshot, type ObjectSnapshot, type Snapshot } from './snapshot.js';

const MOST_MEMBERS = 16;
const MOST_DEPTH = 5;
const MOST_TEXT = 300;

/** A value on one line, in full where it is small: unlike core's `show`, it opens every object. */
export function render(value: unknown): string {
  return renderSnapshot(new Snapshotter({ readsGetters: true }).take(value));
}

export function renderSnapshot(
  snapshot: Snapshot,
  ancestors: readonly ObjectSnapshot[] = [],
): string {
  if (typeof snapshot === 'string') return JSON.stringify(shorten(snapshot));
  if (typeof snapshot === 'bigint') return `${snapshot}n`;
  if (!isObjectSnapshot(snapshot)) return Object.is(snapshot, -0) ? '-0' : String(snapshot);
  const { kind, name, text, list, fields } = snapshot;
  if (kind === 'Function') return '[Function]';
  if (ancestors.includes(snapshot)) return '[Circular]';
  if (ancestors.length > MOST_DEPTH) return '...';
  if (text && fields.size === 0) return `${name}(${shorten(text)})`;

  const inner = (member: Snapshot): string => renderSnapshot(member, [...ancestors, snapshot]);
  const members = [
    ...(kind === 'Map'
      ? list.flatMap((key, i) => (i % 2 ? [] : () => `${inner(key)} => ${inner(list[i + 1])}`))
      : list.map((member) => () => inner(member))),
    ...[...fields].map(
      ([key, field]) =>
        () =>
          `${renderKey(key)}: ${inner(field)}`,
    ),
  ];
  const shown = members.slice(0, MOST_MEMBERS).map((member) => member());
  if (members.length > shown.length) shown.push(`... ${members.length - shown.length} more`);
  if (kind === 'Array') return `[${shown.join(', ')}]`;
  const label = text ? `${name}(${shorten(text)})` : name || (kind === 'Object' ? '' : kind);
  return `${label} ${shown.length > 0 ? `{ ${shown.join(', ')} }` : '{}'}`.trimStart();
}

export function renderKey(key: string | symbol): string {
  if (typeof key === 'symbol') return `[${String(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}

function shorten(text: string): string {
  return text.length > MOST_TEXT ? `${text.slice(0, MOST_TEXT)}...` : text;
}
