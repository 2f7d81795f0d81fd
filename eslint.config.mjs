import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** A British spelling in a phrase. A word that stands alone may be a name, which stays as it was released. */
const BRITISH = '/^(?=.* ).*(?<![-\\w])(colour|centre(?! out:)|grey\\b|labelled|cancelled|metre)/is';

export default tseslint.config(
  { ignores: ['**/dist', '**/node_modules', 'site', '.cache'] },
  js.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-eval': 'error',
      'no-new-func': 'error',
      'prefer-const': 'error',
    },
  },
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [tseslint.configs.recommended],
  },
  {
    files: ['src/**/*.ts', 'demo/**/*.ts', 'wordpress/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'no-restricted-syntax': [
        'error',
        {
          selector: `Literal[value=${BRITISH}], TemplateElement[value.raw=${BRITISH}]`,
          message: 'What users read has American spelling, as the docs do.',
        },
      ],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Users’ text stays text.',
        })),
      ],
    },
  },
  { files: ['**/*.{js,mjs,jsx}'], languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
);
