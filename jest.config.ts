/** @jest-config-loader-options {"transpileOnly": true} */
import type { Config } from 'jest';

/** `npm test` leaves out the slowest suites, unless `ALL_TESTS` is set, as it is in `.ci/run`. */
const isQuick = process.env.npm_lifecycle_event === 'test' && !process.env.ALL_TESTS;

/** These start whole programs, or fill large files and heaps. */
const SLOW = [
  'built-package',
  'collectors/src/small-heap',
  'saved/src/longest-text',
  'examples/src/(csv|stations|recipes/files)',
  'files/src/(csv|lines)',
];

/** These run every built-in collector through the law checker, and on threads. */
const EXHAUSTIVE = ['collectors/src/laws', 'parallel/src/built-in-collectors'];

const generated: Config = {
  displayName: 'generated',
  roots: ['<rootDir>/packages'],
  testMatch: ['**/*.test.ts'],
  testPathIgnorePatterns: [
    '/node_modules/',
    '\\.cluster\\.test\\.ts$',
    ...(isQuick ? [...SLOW, ...EXHAUSTIVE] : []),
  ],
  testEnvironment: '<rootDir>/scripts/jest/environment.cjs',
  setupFiles: ['<rootDir>/packages/core/test/no-warm-up.ts'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig: '<rootDir>/tsconfig.jest.json' }] },
  moduleNameMapper: {
    '^@foldwise/(\\w+)/internal$': '<rootDir>/packages/$1/src/internal.ts',
    '^@?foldwise/(\\w+)$': '<rootDir>/packages/$1/src/index.ts',
    '^foldwise$': '<rootDir>/packages/index.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
};

/** The packages that have code for both paths. The others only call them. */
const HAS_BOTH_PATHS = 'core|collectors|gatherers|stream|csv';

const closures: Config = {
  ...generated,
  displayName: 'closures',
  testEnvironmentOptions: { forbidCodeGeneration: true },
  testPathIgnorePatterns: [
    ...generated.testPathIgnorePatterns!,
    // These start no runner in Jest's own context, so a second run would only repeat the first.
    'collectors/src/laws',
    'no-redis',
    ...SLOW,
    ...(isQuick ? [`<rootDir>/packages/(?!(${HAS_BOTH_PATHS})/)`] : []),
  ],
};

// The tests run twice: on generated code, and where V8 forbids it and closures run.
const config: Config = { testTimeout: 60_000, maxWorkers: '100%', projects: [generated, closures] };

export default config;
