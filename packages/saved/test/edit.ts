import { gzipSync } from 'node:zlib';

/** JSON with the keys of each object in the given order. */
export function reordered(json, order) {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map((member) => reordered(member, order));
  const names = order(Object.keys(json));
  return Object.fromEntries(names.map((name) => [name, reordered(json[name], order)]));
}

/** A text with some fields replaced, and its checksum repaired as the format's page describes. */
export function edited(text, changes) {
  const { format, id, shape, state } = { ...JSON.parse(text), ...changes };
  const body = reordered({ format, id, shape, state }, (names) => names.sort());
  // A gzip file ends with the CRC-32 and the length of its content.
  const gzip = gzipSync(JSON.stringify(body), { level: 0 });
  return JSON.stringify({ ...body, checksum: gzip.readUInt32LE(gzip.length - 8) });
}
