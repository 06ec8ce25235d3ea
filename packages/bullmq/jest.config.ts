/**
 * The workspace's settings are imported as TypeScript, which ts-node must not check.
 *
 * @jest-config-loader-options {"transpileOnly": true, "compilerOptions": {"rootDir": "."}}
 */

import type { Config } from 'jest';
import workspace from '../../jest.config.ts';

const [generated] = workspace.projects as Config[];

// The tests that need redis-server, which they start on a spare loopback port.
const config: Config = {
  ...generated,
  displayName: 'cluster',
  rootDir: '../..',
  testMatch: ['**/*.cluster.test.ts'],
  testPathIgnorePatterns: ['/node_modules/'],
  globalSetup: '<rootDir>/packages/bullmq/test/require-redis.cjs',
  // They mostly wait, so even two cores have room for three files at once.
  maxWorkers: 3,
  testTimeout: 120_000,
};

export default config;
