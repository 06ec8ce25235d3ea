import { printedBy } from '../../test/recipe.js';
import { weather } from '../../test/weather.js';

test("a tree has a leaf for each of a city's wet kinds of weather", async () => {
  const daysOf = (city, kind) => weather.filter((row) => row[0] === city && row.at(-1) === kind);
  const children = ['Seattle', 'New York'].map((city) => ({
    name: city,
    children: ['rain', 'snow'].map((name) => ({ name, value: daysOf(city, name).length })),
  }));
  expect(await printedBy('tree-for-a-sunburst')).toEqual([{ children }]);
});

test('joined rows nest, and a parent with no children has none', async () => {
  const books = [
    { title: 'Emma', year: 1815 },
    { title: 'Persuasion', year: 1817 },
  ];
  expect(await printedBy('nest-joined-rows')).toEqual([
    [
      { id: 1, name: 'Austen', books },
      { id: 2, name: 'Socrates', books: [] },
    ],
  ]);
});

test('an event that comes late joins its session', async () => {
  expect(await printedBy('sessions-for-each-user')).toEqual([
    [
      { user: 'Ada', pages: ['/', '/cart'], minutes: 20 },
      { user: 'Ada', pages: ['/orders'], minutes: 0 },
      { user: 'Ben', pages: ['/help'], minutes: 0 },
    ],
  ]);
});

test("a dashboard's maximum falls when its largest item is removed", async () => {
  expect(await printedBy('update-and-remove-items')).toEqual([
    [{ status: 'open', orders: 3, largest: 90 }],
    [
      { status: 'open', orders: 1, largest: 30 },
      { status: 'paid', orders: 1, largest: 45 },
    ],
  ]);
});

test('the hour of the day is the local one, on both sides of a change of the clocks', async () => {
  const [perHour, busiest] = await printedBy('busiest-hour-of-the-day');
  expect(Object.fromEntries(perHour)).toEqual({ 9: 2, 18: 1 });
  expect(busiest).toEqual([9, 2]);
});

test('the top groups and the rest have every day', async () => {
  const [sun, rain] = ['sun', 'rain'].map(
    (kind) => weather.filter((row) => row.at(-1) === kind).length,
  );
  const other = weather.length - 1 - sun - rain;
  expect(await printedBy('top-groups-and-other')).toEqual([{ sun, rain, other }]);
});

test("a customer's cohort is that of the earliest order, wherever it comes", async () => {
  expect(await printedBy('cohort-retention')).toEqual([
    [
      { cohort: '2024-01', month: '2024-01', customers: 2 },
      { cohort: '2024-01', month: '2024-02', customers: 1 },
      { cohort: '2024-02', month: '2024-02', customers: 1 },
    ],
  ]);
});
