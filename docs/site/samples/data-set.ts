// The real data that any page or recipe may import, and that the playground has too.

import { readText, RECIPES } from '../paths.js';
import type { SampleFile } from './sample.js';

const name = 'data/weather.ts';

export const DATA_SET: SampleFile = { name, code: readText(RECIPES, name) };

export function importsDataSet(code: string): boolean {
  return code.includes("/data/weather.js'");
}

/** The files beside a sample, and the data set if it or one of them needs that. */
export function withDataSet(beside: readonly SampleFile[], sample: SampleFile): SampleFile[] {
  const isNeeded = [sample, ...beside].some(({ code }) => importsDataSet(code));
  return isNeeded ? [DATA_SET, ...beside] : [...beside];
}
