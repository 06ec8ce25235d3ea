import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The lines of the weather file as arrays of text, read without the recipes' own loader. */
export const weather = readFileSync(
  join(__dirname, '../node_modules/vega-datasets/data/weather.csv'),
  'utf8',
)
  .trim()
  .split('\n')
  .map((line) => line.split(','));
