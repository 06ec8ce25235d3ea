/**
 * Split each user's events into sessions
 *
 * A session ends when its user does nothing for over 30 minutes. The grouping keeps the users
 * apart, `sorting` puts each user's events in order of time, and `groupRuns` cuts them at the long
 * gaps. Every event is held until the end.
 *
 * @group time
 * @rank 25
 * @keywords sessionize, sessions per user, session window, inactivity timeout, visits, clickstream,
 *   gaps and islands
 */
import { collect, groupingBy, groupRuns, sorting } from 'foldwise';

const MINUTE = 60_000;
const events = [
  { user: 'Ada', page: '/', at: Date.parse('2024-03-04T09:00Z') },
  { user: 'Ben', page: '/help', at: Date.parse('2024-03-04T09:05Z') },
  { user: 'Ada', page: '/orders', at: Date.parse('2024-03-04T14:00Z') },
  { user: 'Ada', page: '/cart', at: Date.parse('2024-03-04T09:20Z') },
];

const runsByUser = collect(
  events,
  groupingBy(
    (event) => event.user,
    sorting(
      (event) => event.at,
      groupRuns((previous, next) => next.at - previous.at <= 30 * MINUTE),
    ),
  ),
);

const sessions = [...runsByUser].flatMap(([user, runs]) =>
  runs.map((run) => ({
    user,
    pages: run.map((event) => event.page),
    minutes: (run[run.length - 1].at - run[0].at) / MINUTE,
  })),
);

console.log(sessions);
// => [
//   { user: 'Ada', pages: ['/', '/cart'], minutes: 20 },
//   { user: 'Ada', pages: ['/orders'], minutes: 0 },
//   { user: 'Ben', pages: ['/help'], minutes: 0 },
// ]
