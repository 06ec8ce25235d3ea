/**
 * Nest the rows of a SQL join
 *
 * A join repeats the parent on each of its rows. Group by the parent's fields, and collect the
 * children in a column. A LEFT JOIN gives a parent with no children one row of nulls, which
 * `filtering` leaves out. If the query joins two child tables, each child is repeated too, so put
 * each column inside a `distinctBy` of that child's id.
 *
 * @group reports
 * @rank 38
 * @keywords one to many, parent and children, flat rows to nested objects, hydrate, json_agg,
 *   orders with their items, nest query results
 */
import { collect, filtering, groupingToRows, mapping } from 'foldwise';

// SELECT a.id, a.name, b.title, b.year FROM authors a LEFT JOIN books b ON b.author_id = a.id
const rows = [
  { id: 1, name: 'Austen', title: 'Emma', year: 1815 },
  { id: 1, name: 'Austen', title: 'Persuasion', year: 1817 },
  { id: 2, name: 'Socrates', title: null, year: null },
];

const authors = collect(
  rows,
  groupingToRows(
    { id: (row) => row.id, name: (row) => row.name },
    {
      books: filtering(
        (row) => row.title !== null,
        mapping(({ title, year }) => ({ title, year })),
      ),
    },
  ),
);

console.log(authors);
// => [
//   {
//     id: 1,
//     name: 'Austen',
//     books: [{ title: 'Emma', year: 1815 }, { title: 'Persuasion', year: 1817 }],
//   },
//   { id: 2, name: 'Socrates', books: [] },
// ]
