import {
  className,
  isDate,
  isObject,
  isRecord,
  looksLikeCollector,
  looksLikeGatherer,
  tagOf,
} from './values.js';

const MAX_TEXT = 80;
const MAX_MEMBERS = 6;

/** A short description of any value, for an error message. */
export function show(value: unknown, depth = 2): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.slice(0, MAX_TEXT)) + (value.length > MAX_TEXT ? '...' : '');
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (looksLikeCollector(value)) return 'a collector';
  if (looksLikeGatherer(value)) return 'a gatherer';
  if (tagOf(value) === 'AsyncFunction') return 'an async function';
  if (typeof value === 'function') return value.name ? `the function ${value.name}` : 'a function';
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (isDate(value)) return `Date(${value.toJSON() ?? 'invalid'})`;

  const list = <M>(members: M[], showMember: (member: M) => string): string => {
    const shown = members.slice(0, depth > 0 ? MAX_MEMBERS : 0).map(showMember);
    return (shown.length < members.length ? [...shown, '...'] : shown).join(', ');
  };
  if (Array.isArray(value)) return `[${list(value, (member) => show(member, depth - 1))}]`;
  if (!isRecord(value)) return `an instance of ${className(value)}`;
  return `{${list(Object.keys(value), (name) => `${name}: ${show(value[name], depth - 1)}`)}}`;
}
