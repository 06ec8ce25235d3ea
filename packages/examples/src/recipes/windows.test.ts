import { printedBy } from '../../test/recipe.js';
import { weather } from '../../test/weather.js';

test('each batch is inserted before the next begins', async () => {
  const inserts = ['100 from 1', '100 from 101', '50 from 201'];
  const log = inserts.map((rows) => `insert ${rows}, done.`).join(' ');
  expect(await printedBy('insert-in-batches')).toEqual([log]);
});

test('events are written by size, by time and at shutdown, and none is lost', async () => {
  expect(await printedBy('write-events-in-batches')).toEqual([
    [['/', '/tea', '/cups'], ['/cart'], ['/pay']],
  ]);
});

test("a city's last moving average is the mean of its last seven highs", async () => {
  const lines = ['Seattle', 'New York'].map((city) => {
    const week = weather.filter(([location]) => location === city).slice(-7);
    const mean = week.reduce((sum, [, , , high]) => sum + Number(high), 0) / 7;
    return `${city}, week to ${week[6][1]}: ${mean.toFixed(1)}`;
  });
  expect(await printedBy('moving-average')).toEqual([lines]);
});

test('a running total has the balance after each payment', async () => {
  expect(await printedBy('running-total')).toEqual([
    [2400, 2400 - 900, 2400 - 900 - 310],
    { payment: { what: 'rent', amount: -900 }, balance: 1500 },
  ]);
});

test('an endless log gives a summary for each minute', async () => {
  expect(await printedBy('summary-for-each-minute')).toEqual([
    [
      { minute: '2024-01-01T09:00', requests: 30, errors: 2, slowest: 40 + 29 },
      { minute: '2024-01-01T09:01', requests: 30, errors: 1, slowest: 40 + 59 },
    ],
  ]);
});

test("a gatherer of one's own fills its batches, and gives a long message one to itself", async () => {
  expect(await printedBy('write-a-gatherer')).toEqual([
    [['hello', 'there'], ['a long goodbye'], ['ok', 'bye']],
  ]);
});
