import js from '@eslint/js';

export default [
  js.configs.recommended,
  {
    rules: {
      // TypeScript knows the globals, and checks this.
      'no-undef': 'off',
      'eqeqeq': 'error',
      'no-shadow': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'max-lines': ['error', 300],
      'max-lines-per-function': ['error', 50],
      // Names and titles stay text.
      'no-restricted-properties': ['error', {property: 'innerHTML'}, {property: 'insertAdjacentHTML'}],
    },
  },
];
