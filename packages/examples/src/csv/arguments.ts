import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';

export const USAGE = `Usage: npm run example:csv -- [file.csv] [options]

  --by <column>        a summary for each value of this column
  --of <column>        a column of numbers to summarise; repeat it for more (default: all columns)
  --header-rows <n>    the lines down to and including the names of the columns (default: 1)
  --delimiter <c>      the character between cells (default: detected)
  --encoding <label>   such as windows-1252 (default: UTF-8, or what a byte-order mark says)`;

export interface Arguments {
  readonly path: string;
  readonly credit?: string;
  readonly by: string | undefined;
  readonly of: string[] | undefined;
  readonly headerRows: number;
  readonly delimiter: string | undefined;
  readonly encoding: string | undefined;
}

export function readArguments(): Arguments {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      by: { type: 'string' },
      of: { type: 'string', multiple: true },
      'header-rows': { type: 'string', default: '1' },
      delimiter: { type: 'string' },
      encoding: { type: 'string' },
    },
  });
  const { by, of, 'header-rows': headerRows, delimiter, encoding } = values;
  if (positionals.length > 1) throw new Error('Give one file.');
  if (!/^[1-9]\d*$/.test(headerRows)) throw new Error('--header-rows must be a number from 1.');
  const layout = { headerRows: Number(headerRows), delimiter, encoding };

  // npm runs a script in the project's root, and notes in INIT_CWD where the user was.
  const [file] = positionals;
  if (file) return { path: resolve(process.env.INIT_CWD ?? '', file), by, of, ...layout };

  const dataSets = createRequire(import.meta.url).resolve('vega-datasets');
  return {
    path: resolve(dataSets, '../../data/birdstrikes.csv'),
    credit:
      'The sample is from the FAA Wildlife Strike Database (public domain), via vega-datasets.',
    by: by ?? 'Wildlife Size',
    of: of ?? ['Cost Total $', 'Speed IAS in knots'],
    ...layout,
  };
}
