import fc from 'fast-check';
import { refusalOf, sampleOf, valuesOf } from '../../test/read.js';

describe('date', () => {
  it.each(
    ['2024-03-14', '2024/3/14', '2024.03.14', '20240314', '2024-Mar-14', '14/03/2024', '3-14-2024']
      .concat(['14. 3. 2024', '14 Mar 2024', '14-MAR-2024', '14Mar2024', 'March 14, 2024'])
      .concat(['Thursday, March 14th, 2024', '2024-03-14 23:59', '2024-03-14T08:00:00.5'])
      .concat(['3/14/2024 1:30 PM', '2024-03-14T00:00:00Z', '2024-03-14 00:00+09:00']),
  )('reads %s', (cell) => expect(valuesOf('date', [cell])).toEqual(['2024-03-14']));

  it.each(
    ['2023-02-29', '2024-04-31', '2024-13-01', '0000-00-00', '13/13/2024', '2024-03', 'Mar 2024']
      .concat(['45365', '14 Mär 2024', '14 Marc 2024', '2024-03/14', '2024-03-14 25:00', '1.2.3'])
      .concat(['2024-03-14 10:00 EST', '2024-03-14x', '2024-03-1x', '14/03/024']),
  )('refuses %s', (cell) => {
    expect(refusalOf('date?', [cell], { dateOrder: 'dmy' })).toMatchObject({ line: 2, cell });
  });

  it('points to datetime for an instant', () => {
    expect(refusalOf('date', ['2024-03-14T23:00:00Z']).message).toMatch("'datetime'");
  });

  it('settles the order by a part over 12, as far as row 10,000', () => {
    expect(valuesOf('date', ['04/03/2024', '13/03/2024'])[0]).toBe('2024-03-04');
    const [early, late] = [sampleOf('2024-01-01', 2), sampleOf('2024-01-01', 1)];
    expect(valuesOf('date', ['04/03/2024', ...early, '03/13/2024'])[0]).toBe('2024-04-03');
    expect(refusalOf('date', ['04/03/2024', ...late, '03/13/2024']).message).toMatch(
      /line 2.*2024-03-04 with dateOrder: 'dmy', and 2024-04-03 with/,
    );
  });

  it('needs no order where both give the same day', () => {
    expect(valuesOf('date', ['04/04/2024'])).toEqual(['2024-04-04']);
  });

  it('refuses a date that contradicts the order', () => {
    expect(refusalOf('date', ['13/03/2024', '03/13/2024'])).toMatchObject({ line: 3 });
    expect(refusalOf('date', ['13/03/2024'], { dateOrder: 'mdy' })).toMatchObject({ line: 2 });
    expect(refusalOf('date', ['04/03/2024'], { dateOrder: 'ymd' })).toMatchObject({ line: 2 });
  });

  it.each([
    ['dmy', '04/03/69', '1969-03-04'],
    ['mdy', '4/3/68', '2068-04-03'],
    ['ymd', '24.03.04', '2024-03-04'],
    ['dmy', '14-Mar-24', '2024-03-14'],
    ['ymd', '14-Mar-24', '2014-03-24'],
    ['ymd', 'Mar 14, 24', '2024-03-14'],
  ])('reads a year of two digits only with the option: %s, %s', (dateOrder, cell, date) => {
    expect(valuesOf('date', [cell], { dateOrder })).toEqual([date]);
    expect(refusalOf('date', ['13/03/2024', cell]).message).toMatch(/line 3.*dateOrder/);
  });
});

describe('datetime', () => {
  const instantOf = (cell, timeZone?) => valuesOf('datetime', [cell], { timeZone })[0].toJSON();

  it('agrees with Date, on the plain path and the other', () => {
    const range = { min: new Date('0001-01-02'), max: new Date('9999-12-30'), noInvalidDate: true };
    const dates = fc.sample(fc.date(range), { seed: 1, numRuns: 500 });
    for (const offset of ['Z', '+05:30', '-08:00']) {
      const cells = dates.map((date) => date.toJSON().replace('Z', offset));
      const expected = cells.map((cell) => new Date(cell));
      const slashed = cells.map((cell) => cell.replace(/^(\d+)-(\d+)-(\d+)T/, '$1/$2/$3 '));
      expect(valuesOf('datetime', cells)).toEqual(expected);
      expect(valuesOf('datetime', slashed)).toEqual(expected);
    }
    const days = dates.map((date) => date.toJSON().slice(0, 10));
    const dotted = days.map((day) => day.replaceAll('-', '.'));
    expect(valuesOf('date', [...days, ...dotted])).toEqual([...days, ...days]);
  });

  it.each([
    ['2024-03-14 15:30', '2024-03-14T15:30:00.000Z'],
    ['2024-03-14 15:30:01.123999', '2024-03-14T15:30:01.123Z'],
    ['2024-03-14 15:30:01,5+01', '2024-03-14T14:30:01.500Z'],
    ['20240314T153001Z', '2024-03-14T15:30:01.000Z'],
    ['3/14/2024 12:05 AM', '2024-03-14T00:05:00.000Z'],
    ['3/14/2024, 12:05:09\u202fpm', '2024-03-14T12:05:09.000Z'],
    ['March 14, 2024 at 3 p.m.', '2024-03-14T15:00:00.000Z'],
    ['Thu, 14 Mar 2024 15:30:00 GMT', '2024-03-14T15:30:00.000Z'],
    ['Thu Mar 14 2024 15:30:00 GMT+0100 (Central European Time)', '2024-03-14T14:30:00.000Z'],
    ['14.03.2024 15:30 UTC-5', '2024-03-14T20:30:00.000Z'],
  ])('reads %s', (cell, instant) => expect(instantOf(cell, 'UTC')).toBe(instant));

  it.each(['24:00Z', '10:60Z', '10:00:60Z', '13:00 PM', '10:00+25:00', '10', '10:00:00.Z'])(
    'refuses the time %s',
    (time) =>
      expect(refusalOf('datetime', [`2024-03-14 ${time}`], { timeZone: 'UTC' }).line).toBe(2),
  );

  it('needs a time, and a zone for one with no offset', () => {
    expect(refusalOf('datetime', ['2024-03-14'], { timeZone: 'UTC' }).message).toMatch("'date'");
    expect(refusalOf('datetime', ['2024-03-14 15:30']).message).toMatch('option timeZone');
  });

  it.each(['2024-11-03 01:30', '11/3/2024 1:30 AM'])('takes the earlier of two: %s', (cell) => {
    const options = { timeZone: 'America/New_York', dateOrder: 'mdy' };
    expect(valuesOf('datetime', [cell], options)).toEqual([new Date('2024-11-03T05:30Z')]);
  });

  it('moves a skipped time forward', () => {
    expect(instantOf('2024-03-10 02:30', 'America/New_York')).toBe('2024-03-10T07:30:00.000Z');
  });

  it('gives each row a Date of its own', () => {
    const [first, second] = valuesOf('datetime', ['2024-03-14 15:30Z', '2024-03-14 15:30Z']);
    expect(first).not.toBe(second);
  });
});
