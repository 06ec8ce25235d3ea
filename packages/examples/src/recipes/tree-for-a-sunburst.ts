/**
 * Build a tree for a sunburst or a treemap
 *
 * Chart libraries take a tree of `{ name, children }` with a `value` on each leaf. A column of
 * `groupingToRows` can be another `groupingToRows`, so each level of the tree is one call, and
 * `teeing` makes the root. Here are the wet days of each city, by their weather.
 *
 * @group reports
 * @rank 42
 * @keywords hierarchy, hierarchical data, nested children, flat list to tree, d3.hierarchy, d3.nest,
 *   drill down, icicle chart
 */
import { collect, counting, groupingToRows, teeing } from 'foldwise';
import { days } from './data/weather.js';

const tree = collect(
  days.filter((day) => day.weather === 'rain' || day.weather === 'snow'),
  teeing({
    children: groupingToRows(
      { name: (day) => day.city },
      { children: groupingToRows({ name: (day) => day.weather }, { value: counting() }) },
    ),
  }),
);

console.log(tree);
// => {
//   children: [
//     { name: 'Seattle', children: [{ name: 'rain', value: 641 }, { name: 'snow', value: 26 }] },
//     { name: 'New York', children: [{ name: 'rain', value: 446 }, { name: 'snow', value: 93 }] },
//   ],
// }
