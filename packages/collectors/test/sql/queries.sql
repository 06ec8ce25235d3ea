-- Seeded sales, and PostgreSQL's answers to the queries that sql.test.ts asks of foldwise. The
-- answers are committed, so that the tests need no server. To write them again, with any database:
--
--   psql -XAtq -v ON_ERROR_STOP=1 -f queries.sql -o answers.ndjson
--
-- Each line of the output is an array: the name of a query, and one of its rows.

SELECT setseed(0.25) \gset

CREATE TEMPORARY TABLE sales AS
SELECT id,
  (ARRAY['north', 'South', 'east', NULL])[1 + floor(random() * 4)] COLLATE "C" AS region,
  (ARRAY['a', 'b', 'B', NULL])[1 + floor(random() * 4)] COLLATE "C" AS city,
  (ARRAY[9, 10, NULL])[1 + floor(random() * 3)] AS floor,
  NULLIF(floor(random() * 12)::int, 11) - 2 AS units,
  round((random() * 200 - 20)::numeric, floor(random() * 4)::int) AS price
FROM generate_series(1, 120) AS id;

SELECT json_build_array('server', split_part(version(), ' (', 1));

SELECT json_build_array('sales', q) FROM (
  SELECT id, region, city, floor, units, price::text FROM sales ORDER BY id
) AS q;

-- GROUPING has a 1 for each key that a row lacks.
SELECT json_build_array('rollup', q) FROM (
  SELECT 3 - GROUPING(region) - GROUPING(city) - GROUPING(floor) AS level, region, city, floor,
    COUNT(*) AS count,
    SUM(price)::text AS total,
    COUNT(DISTINCT units) AS kinds,
    PERCENTILE_CONT(0.5) WITHIN GROUP (ORDER BY units) AS median,
    (ARRAY_AGG(id ORDER BY id))[1:3] AS earliest
  FROM sales GROUP BY ROLLUP (region, city, floor)
  ORDER BY GROUPING(region), region, GROUPING(city), city, GROUPING(floor), floor
) AS q;

SELECT json_build_array('rollup of no rows', q) FROM (
  SELECT 1 - GROUPING(region) AS level, COUNT(*) AS count
  FROM sales WHERE false GROUP BY ROLLUP (region)
) AS q;

SELECT json_build_array('no keys and no rows', q) FROM (
  SELECT COUNT(*) AS count FROM sales WHERE false
) AS q;

SELECT json_build_array('windows', q) FROM (
  SELECT id,
    RANK() OVER best AS shared,
    DENSE_RANK() OVER best AS dense,
    ROW_NUMBER() OVER (PARTITION BY region ORDER BY units DESC NULLS LAST, id) AS ordinal,
    SUM(units) OVER (PARTITION BY region) AS total,
    SUM(COALESCE(units, 0)) OVER arrival AS running,
    LAG(units) OVER arrival AS previous
  FROM sales
  WINDOW best AS (PARTITION BY region ORDER BY units DESC NULLS LAST),
    arrival AS (PARTITION BY region ORDER BY id)
  ORDER BY id
) AS q;

SELECT json_build_array('rank by two keys', ARRAY_AGG(rank ORDER BY id)) FROM (
  SELECT id, RANK() OVER (ORDER BY city, units DESC NULLS LAST) FROM sales
) AS q;
