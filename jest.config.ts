/** @jest-config-loader-options {"transpileOnly": true} */
import type { Config } from 'jest';

const IGNORED = ['/node_modules/', '\\.cluster\\.test\\.ts$'];

const common: Config = {
  roots: ['<rootDir>/packages'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: IGNORED,
  // Reading a global in Jest's sandbox is a slow call, which many tests would make for each item.
  sandboxInjectedGlobals: [
    'Array',
    'Date',
    'Infinity',
    'Map',
    'Math',
    'Number',
    'Object',
    'Symbol',
  ],
  setupFiles: ['<rootDir>/packages/core/test/no-warm-up.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/tsconfig.jest.json' }] },
  moduleNameMapper: {
    '^@foldwise/(\\w+)/internal$': '<rootDir>/packages/$1/src/internal.ts',
    '^@?foldwise/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
    '^foldwise$': '<rootDir>/packages/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
};

// The tests run twice: on generated code, and where the engine forbids it and closures run.
const config: Config = {
  testTimeout: 60_000,
  maxWorkers: '100%',
  projects: [
    { ...common, displayName: 'generated' },
    {
      ...common,
      displayName: 'closures',
      // These start no runner in Jest's own context, so a second run would only repeat the first.
      testPathIgnorePatterns: [
        ...IGNORED,
        'collectors/src/laws',
        'collectors/src/small-heap',
        'testing/src',
        'saved/src/longest-text',
        'built-package',
        'no-redis',
        'parallel/src/(?!states|perform)',
        'examples/src/(csv|recipes/files)',
        'files/src/(csv|lines)',
      ],
      testEnvironment: '<rootDir>/packages/core/test/no-code-generation.cjs',
    },
  ],
};

export default config;
