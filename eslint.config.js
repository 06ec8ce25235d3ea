import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { noImportCycle } from './scripts/lint/no-import-cycle.js';

/** What each published package may import, besides its own files and the checks. */
const MAY_IMPORT = {
  checks: [],
  core: [],
  time: [],
  gatherers: ['@foldwise/core'],
  collectors: ['@foldwise/core', '@foldwise/gatherers', '@foldwise/time', 'ts-pattern'],
  stream: ['@foldwise/core', '@foldwise/gatherers', '@foldwise/collectors'],
  saved: ['@foldwise/core'],
  testing: ['@foldwise/core', 'fast-check'],
  csv: ['@foldwise/core', '@foldwise/time'],
  files: ['@foldwise/core', '@foldwise/csv', 'node:'],
  parallel: ['@foldwise/core', '@foldwise/files', 'piscina', 'node:'],
  bullmq: ['@foldwise/core', '@foldwise/parallel', 'bullmq', 'ioredis', 'node:'],
};

const TESTS = ['**/*.test.ts', '**/*.test-d.ts', '**/test/**'];

export default defineConfig(
  globalIgnores(['**/dist/', '**/coverage/', 'docs/.samples/', 'docs/.vitepress/{cache,.temp}/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: { eqeqeq: 'error', 'no-new-func': 'error', 'local/no-import-cycle': 'error' },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: TESTS, languageOptions: { globals: globals.jest } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
    files: [`packages/${name}/src/**`],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(?!${['\\.', '@foldwise/checks', ...allowed].join('|')})`,
              message: `${name} may not import it.`,
            },
            { regex: '/src/', message: 'Reach another package through its entry point.' },
          ],
        },
      ],
    },
  })),
);
