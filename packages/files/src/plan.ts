// What `splitCsv` hands on to `readCsv` in a range, so that the range can be read alone.

import { createHash } from 'node:crypto';
import type { CheckedSchema, Format } from '@foldwise/csv/internal';
import type { CsvRange, FileRange } from './range.js';

export interface Plan {
  /** The schema and the bytes that the plan was made for. */
  readonly key: string;
  readonly format: Format;
  /** Where the range's rows start, which in the first range is after the header. */
  readonly offset: number;
  readonly isLast: boolean;
}

export function hashOf(schema: CheckedSchema): string {
  return createHash('sha256').update(JSON.stringify(schema)).digest('hex').slice(0, 16);
}

export function keyOf(schemaHash: string, { start, end }: FileRange): string {
  return `${schemaHash}:${start}-${end}`;
}

/** The plan of a range, which must have been cut for an equal schema and not changed since. */
export function planOf(reader: string, range: CsvRange, schema: CheckedSchema): Plan {
  const plan = range.plan as Plan | undefined;
  const hash = hashOf(schema);
  if (plan?.key === keyOf(hash, range)) return plan;
  const problem = !plan?.key
    ? 'was not cut for a schema'
    : plan.key.startsWith(hash)
      ? 'has been changed since it was cut'
      : 'was cut for another schema';
  throw new TypeError(
    `${reader}: the range of ${range.path} ${problem}. ` +
      'Take the ranges from splitCsv(path, schema), with the schema that reads them.',
  );
}
