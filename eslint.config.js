import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/test/**'];

/** Imports point one way: apps use packages, and packages use only `protocol`. */
function layer(folder, forbidden) {
  const patterns = [
    ...forbidden,
    {
      regex: '^(\\.\\./)+(apps|packages|api|web|protocol|net|game|roster)/(.*/)?src(/|$)',
      message: 'Import another workspace by its package name.',
    },
  ];
  return {
    files: [`${folder}/src/**`],
    ignores: TESTS,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const apps = { regex: '^@puckroom/(api|web)', message: 'Nothing imports an app.' };
const siblings = { regex: '^@puckroom/(?!protocol)', message: 'Packages use only protocol.' };
const platforms = {
  regex: '^(node:|react|next|@nestjs/)',
  message: 'Packages run in browsers and under Node, with no framework.',
};

export default defineConfig(
  globalIgnores([
    '**/{dist,out,.next,generated,test-results,playwright-report}/',
    '**/next-env.d.ts',
    '{.data,.cache}/',
  ]),
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'object-shorthand': 'error' },
  },
  {
    files: ['{apps,packages}/*/src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [ts.configs.strictTypeChecked, ts.configs.stylisticTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  { files: ['apps/web/src/**'], extends: [reactHooks.configs.flat.recommended] },
  layer('apps/*', [apps]),
  layer('packages/*', [siblings, platforms]),
  {
    files: ['packages/{game,protocol,roster}/src/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'fetch', 'WebSocket'],
    },
  },
);
