import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each published package may import, besides its own files and the checks. */
const MAY_IMPORT = {
  checks: [],
  core: [],
  collectors: ['@foldwise/core', 'ts-pattern'],
  stream: ['@foldwise/core', '@foldwise/collectors'],
  saved: ['@foldwise/core'],
  testing: ['@foldwise/core', 'fast-check'],
  parallel: ['@foldwise/core', 'piscina', 'node:'],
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
    rules: { eqeqeq: 'error', 'no-new-func': 'error' },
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
