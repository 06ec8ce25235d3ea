// temporal-polyfill is an ES module, which Jest cannot load. Its script for browsers patches
// globals, so it runs here in a context of its own.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';

const script = readFileSync(join(__dirname, '../node_modules/temporal-polyfill/global.js'), 'utf8');

export const Temporal = runInNewContext(`${script}; Temporal`);

export function zoned(instant, timeZone) {
  return Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(timeZone);
}
