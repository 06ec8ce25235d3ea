// A library that exports collectors. With `declaration`, each inferred type needs a public name.

import * as foldwise from 'foldwise';
import { groupingBy } from 'foldwise/collectors';
import { collect, Collector } from 'foldwise/core';
import { type CsvRow, csvSchema, parseCsv, streamCsv } from 'foldwise/csv';
import { merging, resume, saving } from 'foldwise/saved';
import { stream } from 'foldwise/stream';
import { checkCollector } from 'foldwise/testing';

const { accumulate, comparing, counting, descending, greatest, groupingBySorted } = foldwise;
const { mapping, otherwise, regression, routing, summarizing, teeing, toArray, when } = foldwise;

export interface City {
  name: string;
  country: string;
  population: number;
}

declare const cities: City[];

export const byCountry = groupingBy(
  (city: City) => city.country,
  teeing({ count: counting(), top: greatest(5, (city) => city.population) }),
);
export const sorted = groupingBySorted(
  (city: City) => city.name,
  summarizing((c) => c.population),
);
export const fit = regression(
  (city: City) => city.name.length,
  (city) => city.population,
);
export const order = comparing(
  descending((city: City) => city.population),
  (city) => city.name,
);
export const large = when((city: City) => city.population > 1e6, counting<City>());
export const bySize = routing({ large, small: otherwise(counting<City>()) });
export const own = Collector.of({ supplier: () => 0, accumulator: (sum, n: number) => sum + n });
export const live = accumulate(byCountry);
export const names = stream(cities).map((city) => city.name);
export const saver = saving('cities/1', byCountry);
export const merger = merging('cities/1', byCountry);
export const resumed = resume('cities/1', byCountry, collect(cities, saver));
export const sample = foldwise.samplingBy(3, (city: City) => city.name);
export const tails = foldwise.approxQuantiles([0.5, 0.99], (city: City) => city.population);
export const verdict = checkCollector(own, { items: [1, 2] });

export const schema = csvSchema({ name: 'text', country: 'text', population: 'integer' });
export const parsed = parseCsv('', schema);
export const streamed = streamCsv(new Response('').body!, schema);
export const row: City = {} as CsvRow<typeof schema>;
export const subtotals = foldwise.groupingWithSubtotals(
  { country: (city: City) => city.country },
  { count: counting() },
);
export const month = foldwise.periodOf('month', { timeZone: 'UTC' });
export const perDay = foldwise.binningByPeriod((day: string) => day, 'day');
export const ranked = foldwise.annotating(
  foldwise.ranks((city: City) => city.population),
  (city: City, ranks, i) => ({ ...city, rank: ranks[i] }),
);
export const money = foldwise.summingDecimal((price: string) => price);

export const report: Map<string, { count: number; top: City[] }> = collect(cities, byCountry);
export const merged: typeof report = collect([resumed.save()], merger);

export function namesOf<T extends { name: string }>() {
  return mapping((item: T) => item.name, toArray());
}

// @ts-expect-error -- the types are real, and not `any`
collect([1], byCountry);
// @ts-expect-error -- the rows have the schema's types
export const wrong: Iterable<{ population: string }> = parsed;
// @ts-expect-error -- it takes saved texts, not items
collect(cities, merger);
