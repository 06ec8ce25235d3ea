import { outcomeOf } from './outcome.js';

const check = { name: 'a check', method: 'A method.' };

test.each([
  [{ atMost: 2 }, 2, true],
  [{ atMost: 2 }, 2.1, false],
  [{ atLeast: 2 }, 1.9, false],
  [{ atLeast: 1, atMost: 2 }, 0.5, false],
  [{}, 7, true],
])('the target %p, given %p, is met: %p', async (target, value, met) => {
  const outcome = await outcomeOf('topic', { ...check, ...target, measure: () => value });
  expect(outcome).toEqual({ topic: 'topic', ...check, ...target, value, figures: [], met });
});

test('raw figures are kept', async () => {
  const measured = { value: 3, figures: [{ name: 'a loop', value: 6, unit: 's' as const }] };
  expect(await outcomeOf('csv', { ...check, measure: async () => measured })).toMatchObject(
    measured,
  );
});

test.each([
  [() => Promise.reject(new Error('No file')), 'Error: No file'],
  [() => NaN, 'Error: It measured NaN'],
])('a check with no value has failed, even with no target', async (measure, error) => {
  expect(await outcomeOf('csv', { ...check, measure })).toMatchObject({ met: false, error });
});
