import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { DUCKDB_FOLDER } from './paths.js';

const NAME = '@duckdb/node-api';

/** What the benchmark uses of DuckDB, whose own types are absent until it is installed. */
interface Api {
  readonly DuckDBInstance: {
    create(
      path: string,
      options: Record<string, string>,
    ): Promise<{ connect(): Promise<Connection>; closeSync(): void }>;
  };
}

interface Connection {
  runAndReadAll(
    sql: string,
    parameters: string[],
  ): Promise<{ getRowObjectsJS(): Record<string, unknown>[] }>;
  closeSync(): void;
}

/** Runs one statement, with a parameter for each `?`. Counts and sums of integers are bigints. */
export type Query = (sql: string, ...parameters: string[]) => Promise<Record<string, unknown>[]>;

/** Gives `use` an empty database in memory, and closes it afterwards. */
export async function withDuckDb<R>(
  threads: number,
  use: (query: Query) => Promise<R>,
): Promise<R> {
  const instance = await load().DuckDBInstance.create(':memory:', { threads: String(threads) });
  const connection = await instance.connect();
  try {
    return await use(async (sql, ...parameters) =>
      (await connection.runAndReadAll(sql, parameters)).getRowObjectsJS(),
    );
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}

function load(): Api {
  if (!isInstalled()) {
    execSync('npm install --prefix . --no-package-lock --ignore-scripts --no-audit', {
      cwd: DUCKDB_FOLDER,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
  return createRequire(resolve(DUCKDB_FOLDER, 'package.json'))(NAME) as Api;
}

/** Whether the pinned version is there. */
function isInstalled(): boolean {
  const installed = resolve(DUCKDB_FOLDER, 'node_modules', NAME, 'package.json');
  if (!existsSync(installed)) return false;
  const [{ version }, { dependencies }] = [installed, resolve(DUCKDB_FOLDER, 'package.json')].map(
    (manifest) => JSON.parse(readFileSync(manifest, 'utf8')),
  );
  return version === dependencies[NAME];
}
