import {
  collectingAndThen,
  counting,
  filtering,
  greatest,
  groupingBy,
  limitedMatch,
  partitioningBy,
  summing,
  teeing,
} from 'foldwise';

/** A populated place in GeoNames. */
export interface Place {
  readonly name: string;
  /** A two-letter ISO 3166 code. */
  readonly country: string;
  readonly population: number;
  readonly featureCode: string;
}

const population = (place: Place): number => place.population;

/** A district is a part of a city, so its people are counted there already. */
const isDistrict = (place: Place): boolean => place.featureCode === 'PPLX';

const totals = { count: counting<Place>(), people: summing(population) };

/** The ten countries with the most people in cities, and the five largest cities of each. */
const countries = collectingAndThen(
  groupingBy(
    (city: Place) => city.country,
    teeing({ ...totals, largest: greatest(5, population) }),
  ),
  greatest(10, ([, country]) => country.people),
);

/** The cities of a million people or more, and the rest. */
const sizes = partitioningBy((city: Place) => city.population >= 1e6, teeing(totals));

/** Every city of ten million or more, except that China has only its two largest. */
const megacities = filtering(
  (city: Place) => city.population >= 1e7,
  limitedMatch((city) => city.country === 'CN', 2, { keep: 'greatest', by: population }),
);

/** One collector for all of it: the number of districts, and the summary of the cities. */
export const summary = partitioningBy(
  isDistrict,
  counting(),
  teeing({ countries, sizes, megacities }),
);
