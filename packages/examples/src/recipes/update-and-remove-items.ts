/**
 * Keep a dashboard right as items are updated and removed
 *
 * A collector cannot take an item back. So keep the current items in a `Map` by their id, and
 * collect them again when the dashboard is drawn. That is right for every collector, a maximum or
 * a median too.
 *
 * It costs the memory of all the current items, and one pass over them for each drawing, however
 * few have changed. A change costs only the `set` or the `delete`, so draw on a timer or once for
 * each frame, and not after each change. If items are only ever added, `accumulate` needs neither
 * the `Map` nor the pass.
 *
 * @group time
 * @rank 40
 * @keywords live dashboard, update an item, remove an item, delete, upsert, retract,
 *   change feed, recompute
 */
import { collect, counting, groupingToRows, maxOf } from 'foldwise';

type Order = { id: number; status: string; amount: number };

const dashboard = groupingToRows(
  { status: (order: Order) => order.status },
  { orders: counting(), largest: maxOf((order: Order) => order.amount) },
);

const orders = new Map<number, Order>();
orders.set(1, { id: 1, status: 'open', amount: 30 });
orders.set(2, { id: 2, status: 'open', amount: 90 });
orders.set(3, { id: 3, status: 'open', amount: 45 });

console.log(collect(orders.values(), dashboard));
// => [{ status: 'open', orders: 3, largest: 90 }]

orders.set(3, { id: 3, status: 'paid', amount: 45 });
orders.delete(2);

console.log(collect(orders.values(), dashboard));
// => [{ status: 'open', orders: 1, largest: 30 }, { status: 'paid', orders: 1, largest: 45 }]
