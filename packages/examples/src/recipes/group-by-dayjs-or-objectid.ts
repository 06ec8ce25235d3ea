/**
 * Group by a dayjs day or a MongoDB ObjectId
 *
 * Instances of a class compare by identity, so two of them for one day or one id would make two
 * groups. Turn each into a string, a number or a Date. The same goes for Luxon, Temporal, Decimal
 * and URL.
 *
 * @group reports
 * @rank 50
 * @keywords group by date, per day, moment, mongoose, _id, class instance as key, one group for each row, duplicate groups
 */
import { ObjectId } from 'bson';
import dayjs from 'dayjs';
import { collect, counting, groupingToRows } from 'foldwise';

const visits = [
  { user: new ObjectId('65f1c0ffee0000000000000a'), at: dayjs('2024-03-01T09:00') },
  { user: new ObjectId('65f1c0ffee0000000000000a'), at: dayjs('2024-03-01T17:30') },
  { user: new ObjectId('65f1c0ffee0000000000000a'), at: dayjs('2024-03-02T08:15') },
];

const rows = collect(
  visits,
  groupingToRows(
    { user: (visit) => String(visit.user), day: (visit) => visit.at.format('YYYY-MM-DD') },
    { visits: counting() },
  ),
);

console.log(rows);
// => [
//   { user: '65f1c0ffee0000000000000a', day: '2024-03-01', visits: 2 },
//   { user: '65f1c0ffee0000000000000a', day: '2024-03-02', visits: 1 },
// ]
