// For the other workspace packages alone. The installed package does not export this entry point.

export * from './calendar.js';
export { parseIso } from './iso.js';
export { Memo } from './memo.js';
export { formatOffset, parseOffset } from './offset.js';
export { timeZoneNamed, type TimeZone } from './time-zone.js';
