// The weather in Seattle, then in New York, on each day of 2012 to 2015. It is from NOAA's Climate
// Data Online (public domain), by way of the vega-datasets package.

import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';

export interface Day {
  city: string;
  /** Such as '2012-01-31'. */
  date: string;
  /** One of 'sun', 'rain', 'drizzle', 'fog' and 'snow'. */
  weather: string;
  /** In millimetres. */
  precipitation: number;
  /** The highest temperature, in °C. */
  high: number;
  /** The lowest temperature, in °C. */
  low: number;
  /** In metres a second. */
  wind: number;
}

const csv = readFileSync('node_modules/vega-datasets/data/weather.csv');

/** The weather in Seattle and New York on each day of 2012 to 2015, from NOAA. */
export const days: Day[] = parse<Record<string, string>>(csv, { columns: true }).map((row) => ({
  city: row.location,
  date: row.date,
  weather: row.weather,
  precipitation: Number(row.precipitation),
  high: Number(row.temp_max),
  low: Number(row.temp_min),
  wind: Number(row.wind),
}));
