// Makes a user's project outside the checkout, and runs tools in it.

import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from '../run.js';

const INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error'];

/**
 * Builds and packs the checkout into an empty folder.
 *
 * @param {string} folder
 * @returns {string} The tarball's path.
 */
export function pack(folder) {
  run('npm', ['pack', '--loglevel=error', '--pack-destination', folder]);
  return join(folder, readdirSync(folder)[0]);
}

/**
 * Copies the test programs to a new folder, and installs the package there.
 *
 * @param {string} project
 * @param {string} spec What a user would give to `npm install`.
 * @param {string[]} [earlier] Packages that the project has before it.
 * @returns {string} The folder.
 */
export function createProject(project, spec, earlier = []) {
  cpSync(join(ROOT, 'scripts/package/test'), project, { recursive: true });
  // Each program that tests the types is compiled both as an ES module and as CommonJS.
  const types = join(project, 'types');
  for (const name of readdirSync(types).filter((name) => name.endsWith('.mts'))) {
    cpSync(join(types, name), join(types, name.replace(/mts$/, 'cts')));
  }
  if (earlier.length > 0) install(project, earlier);
  run('npm', [...INSTALL, spec], project);
  return project;
}

/**
 * Installs the optional peers and Node's types, in the versions that the workspace uses.
 *
 * @param {string} project
 * @returns {void}
 */
export function installPeers(project) {
  const names = [...Object.keys(manifestIn(ROOT).peerDependencies), '@types/node'];
  const specs = names.map((name) => `${name}@${manifestIn(ROOT, 'node_modules', name).version}`);
  install(project, specs);
}

/**
 * @param {string} project
 * @param {string[]} specs Packages from the registry.
 * @returns {void}
 */
export function install(project, specs) {
  run('npm', [...INSTALL, '--ignore-scripts', '--save-exact', ...specs], project);
}

/**
 * Runs a command of one of the workspace's development dependencies.
 *
 * @param {string} name The dependency.
 * @param {string} command
 * @param {string[]} args
 * @param {string} cwd
 * @returns {void}
 */
export function runTool(name, command, args, cwd) {
  const home = join(ROOT, 'node_modules', name);
  run(process.execPath, [join(home, manifestIn(home).bin[command]), ...args], cwd);
}

/**
 * Fetches another major version of Node.
 *
 * @param {number} version
 * @param {string} folder A folder for scratch files.
 * @returns {string} The path of its executable.
 */
export function nodeOf(version, folder) {
  const script = "fs.writeFileSync('node-path',process.execPath)";
  run('npx', ['--yes', `node@${version}`, '-e', script], folder);
  return readFileSync(join(folder, 'node-path'), 'utf8');
}

/**
 * @param {string[]} path
 * @returns {{ version: string, bin: Record<string, string>, peerDependencies: object }}
 */
function manifestIn(...path) {
  return JSON.parse(readFileSync(join(...path, 'package.json'), 'utf8'));
}
