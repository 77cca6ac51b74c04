import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// What each layer may import besides itself; see docs/architecture.md.
const layers = {
  language: [],
  interpreter: ['language'],
  disk: ['language'],
  runner: ['language', 'interpreter', 'disk'],
  server: ['language', 'disk'],
  'debug-adapter': ['language', 'interpreter', 'disk', 'runner'],
  repl: ['language', 'interpreter', 'disk', 'runner'],
  cli: ['language', 'interpreter', 'disk', 'runner'],
  syntaxes: ['language'],
  client: ['language', 'disk', 'runner', 'server', 'debug-adapter'],
};
const core = ['language', 'interpreter'];

function importRules(layer) {
  const forbidden = Object.keys(layers).filter((other) => other !== layer && !layers[layer].includes(other));
  const patterns = [
    { regex: `^(\\.\\./)+(${[...forbidden, 'test'].join('|')})(/|$)`, message: `This import goes against the layers.` },
  ];
  if (core.includes(layer)) patterns.push({ regex: '^node:', message: 'The core does no I/O; ask the Host.' });
  if (layer !== 'client') patterns.push({ regex: '^vscode$', message: 'Only client/ knows the editor.' });
  return {
    files: [`${layer}/**/*.ts`],
    ignores: ['**/*.test.ts'],
    languageOptions: core.includes(layer) ? { globals: {} } : {},
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', '.cache', 'grammar/build'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      'no-irregular-whitespace': ['error', { skipTemplates: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['**/*.test.ts', 'test/**'],
    rules: {
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['grammar/**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  Object.keys(layers).map(importRules),
);
