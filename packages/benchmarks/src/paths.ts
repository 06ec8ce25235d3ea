/** Relative to the root of the repository, where `npm run bench` runs. */
export const PACKAGE = 'packages/benchmarks';

export const DUCKDB_FOLDER = `${PACKAGE}/duckdb`;
