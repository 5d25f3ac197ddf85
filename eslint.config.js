import { existsSync } from 'node:fs';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const GRAMMAR_DSL = [
  'grammar',
  'seq',
  'choice',
  'repeat',
  'repeat1',
  'optional',
  'prec',
  'token',
  'alias',
  'field',
  'RustRegex',
];

// These have packages of their own, without which their types are unknown. .ci/editors.sh installs them.
const NOT_INSTALLED = ['editors/vscode', 'playground'].filter(
  (folder) => !existsSync(new URL(`${folder}/node_modules`, import.meta.url)),
);

export default defineConfig(
  { ignores: ['**/dist/', ...NOT_INSTALLED.map((folder) => `${folder}/**/*.ts`)] },
  { linterOptions: { noInlineConfig: true } },
  js.configs.recommended,
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['grammar/grammar.js'],
    languageOptions: { globals: Object.fromEntries(GRAMMAR_DSL.map((name) => [name, 'readonly'])) },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
);
