/**
 * Make a summary for each kind of event
 *
 * `routingBy` gives each event to the branch that its `type` names. A branch sees only its own
 * variant's fields, and if you add a kind of event, the code does not compile until it has a branch.
 *
 * @group reports
 * @rank 36
 * @keywords discriminated union, tagged union, group by type, narrow types, exhaustive, analytics events
 */
import { collect, countingBy, mapping, routingBy, summing } from 'foldwise';

type Event =
  | { type: 'view'; page: string }
  | { type: 'purchase'; amount: number }
  | { type: 'error'; message: string };

const events: Event[] = [
  { type: 'view', page: '/' },
  { type: 'view', page: '/cart' },
  { type: 'purchase', amount: 42 },
  { type: 'view', page: '/' },
];

const summary = collect(
  events,
  routingBy('type', {
    view: countingBy((view) => view.page),
    purchase: summing((purchase) => purchase.amount),
    error: mapping((error) => error.message),
  }),
);

console.log(summary);
// => { view: Map { '/' => 2, '/cart' => 1 }, purchase: 42, error: [] }
