/**
 * Put each item under every one of its tags
 *
 * `groupingByEach` takes a list of keys for each item. A tag that an item repeats counts once, and
 * an item with no tags is in no group.
 *
 * @group reports
 * @rank 40
 * @keywords group by array property, multiple categories, many to many, explode, UNNEST, unwind, inverted index, facets
 */
import { collect, groupingByEach, mapping } from 'foldwise';

const posts = [
  { title: 'Grids', tags: ['css', 'layout'] },
  { title: 'Hello' },
  { title: 'Colours', tags: ['css', 'css'] },
];

const titles = collect(
  posts,
  groupingByEach(
    (post) => post.tags,
    mapping((post) => post.title),
  ),
);

console.log(titles); // => Map { 'css' => ['Grids', 'Colours'], 'layout' => ['Grids'] }
