// A library that exports collectors. With `declaration`, each inferred type needs a public name.

import * as foldwise from 'foldwise';
import { groupingBy } from 'foldwise/collectors';
import { collect, Collector } from 'foldwise/core';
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
export const verdict = checkCollector(own, { items: [1, 2] });

export const report: Map<string, { count: number; top: City[] }> = collect(cities, byCountry);

export function namesOf<T extends { name: string }>() {
  return mapping((item: T) => item.name, toArray());
}

// @ts-expect-error -- the types are real, and not `any`
collect([1], byCountry);
