// Checks the package as users get it: installed outside the checkout, from a packed tarball and
// from git (the last commit). The programs that it runs there are in package/test.
// It needs redis-server, which it starts on a spare loopback port.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tsImport } from 'tsx/esm/api';
import { checkStations } from './package/stations.js';
import { createProject, install, installPeers, nodeOf, pack, runTool } from './package/project.js';
import { ROOT, run } from './run.js';

/** @type {typeof import('../packages/bullmq/test/redis-server.js')} */
const { withRedis } = await tsImport('../packages/bullmq/test/redis-server.ts', import.meta.url);

/** What a project may have already. All but this bullmq work with foldwise. */
const OLD_PEERS = ['bullmq@5.81.6', 'ioredis@5.9.2', 'fast-check@3.23.2', 'piscina@4.9.3'];
const OLDEST_BULLMQ = 'bullmq@6.0.0';
const TOO_OLD_FAST_CHECK = 'fast-check@2.25.0';
const NEWER_NODES = [22, 24];
const TYPESCRIPTS = ['typescript', 'typescript-5.4'];

/** Where Node can `require` an ES module, it would otherwise never load the CommonJS build. */
const COMMONJS_BUILD = process.features.require_module ? ['--no-experimental-require-module'] : [];

const folder = mkdtempSync(join(tmpdir(), 'foldwise-package-'));
try {
  await withRedis((port) => {
    process.env.REDIS_PORT = String(port);
    checkPackage();
  });
} finally {
  rmSync(folder, { recursive: true, force: true });
}

/** @returns {void} */
function checkPackage() {
  step('Pack, and lint the tarball');
  const tarball = pack(folder);
  runTool('publint', 'publint', ['run', tarball, '--strict'], folder);
  runTool('@arethetypeswrong/cli', 'attw', [tarball, '--format', 'table-flipped'], folder);

  step('Install the tarball, with no optional peer');
  const project = createProject(join(folder, 'from-tarball'), tarball);
  runTests(project, ['no-peers.js', 'main-entry.js', 'files.js']);
  runTests(project, ['no-peers.js', 'main-entry.js', 'files.js'], COMMONJS_BUILD);
  runTests(project, ['main-entry.js', 'files.js'], ['--disallow-code-generation-from-strings']);
  runTests(project, ['no-node.js'], ['--experimental-vm-modules', '--no-warnings']);
  checkTypes(project, TYPESCRIPTS, ['no-peers']);

  step('Add the optional peers');
  checkWithPeers(project, TYPESCRIPTS);
  checkStations(project, 'module', process.execPath, []);
  checkStations(project, 'commonjs', process.execPath, COMMONJS_BUILD);

  step('Install beside older peers');
  const beside = createProject(join(folder, 'beside-old-peers'), tarball, OLD_PEERS);
  runTests(beside, ['old-peers.js', 'entries.js', 'main-entry.js', 'checker.js']);
  runTests(beside, ['old-peers.js'], COMMONJS_BUILD);
  install(beside, [OLDEST_BULLMQ, TOO_OLD_FAST_CHECK]);
  runTests(beside, ['cluster.js', 'old-checker.js']);

  for (const version of NEWER_NODES) {
    step(`Run on Node ${version}`);
    const node = nodeOf(version, folder);
    runTests(project, ['entries.js', 'main-entry.js', 'files.js', 'checker.js'], [], node);
    checkStations(project, 'module', node, []);
    checkStations(project, 'commonjs', node, []);
  }

  step('Install from git');
  const fromGit = createProject(join(folder, 'from-git'), `git+${pathToFileURL(ROOT)}`);
  checkWithPeers(fromGit, ['typescript']);

  step('The package is sound');
}

/**
 * @param {string} title
 * @returns {void}
 */
function step(title) {
  console.log(`\n== ${title}`);
}

/**
 * Runs files of `node:test` tests.
 *
 * @param {string} project
 * @param {string[]} files
 * @param {string[]} [flags]
 * @param {string} [node]
 * @returns {void}
 */
function runTests(project, files, flags = [], node = process.execPath) {
  for (const file of files) {
    console.log(['node', ...flags, file].join(' '));
    run(node, [...flags, '--enable-source-maps', '--test-reporter=dot', file], project);
  }
}

/**
 * @param {string} project
 * @param {string[]} typescripts The compilers that must accept its types.
 * @returns {void}
 */
function checkWithPeers(project, typescripts) {
  installPeers(project);
  runTests(project, ['entries.js', 'main-entry.js', 'checker.js', 'cluster.js']);
  runTests(project, ['entries.js', 'main-entry.js', 'cluster.js'], COMMONJS_BUILD);
  checkTypes(project, typescripts, ['node16', 'bundler']);
}

/**
 * @param {string} project
 * @param {string[]} typescripts
 * @param {string[]} configs Each names a `types/tsconfig.<name>.json`.
 * @returns {void}
 */
function checkTypes(project, typescripts, configs) {
  for (const typescript of typescripts) {
    for (const config of configs) {
      console.log(`${typescript}: the types, with ${config}`);
      runTool(typescript, 'tsc', ['-p', `types/tsconfig.${config}.json`], project);
    }
  }
}
