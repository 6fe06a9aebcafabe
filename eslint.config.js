import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.spec.ts', '**/testing/**', 'e2e/**', 'faults/**', 'playwright.config.ts'];

// The layers, and who may import whom, are in .dependency-cruiser.cjs.
const NO_ANGULAR = { regex: '^@angular/', message: 'Only the client imports Angular.' };
const NO_ZOD = {
  regex: '^zod$|(^|/)schemas/',
  allowTypeImports: true,
  message: 'Import only the types of schemas, so that Zod stays out of the client’s bundle.',
};
const NO_DAYPILOT = { regex: '^@daypilot/', message: 'DayPilot stays inside calendar/.' };

function boundary(files, ...patterns) {
  return {
    files,
    ignores: TESTS,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['dist', '.angular', 'test-results', 'data', 'demo-data']),
  { linterOptions: { reportUnusedDisableDirectives: 'error' } },
  {
    files: ['**/*.{js,mjs,cjs,ts}'],
    extends: [js.configs.recommended],
    rules: { eqeqeq: 'error' },
  },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    extends: [ts.configs.recommended, ts.configs.stylistic],
    rules: {
      '@typescript-eslint/consistent-type-imports': ['error', { fixStyle: 'inline-type-imports' }],
      'no-restricted-globals': ['error', 'fit', 'fdescribe', 'xit', 'xdescribe'],
      // Playwright reads a fixture's needs from its first parameter, even when it has none.
      'no-empty-pattern': ['error', { allowObjectPatternsAsParameters: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: TESTS,
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      // Short arrows and early returns of a void call read well, and `void x` marks a promise let go.
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/no-meaningless-void-operator': 'off',
      // DayPilot and Material declare their option objects as classes.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      // `LocalDate | LocalTime` tells the reader something, though both are strings.
      '@typescript-eslint/no-duplicate-type-constituents': 'off',
    },
  },
  {
    files: ['src/app/**/*.ts'],
    ignores: TESTS,
    extends: [angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    rules: {
      '@angular-eslint/component-selector': [
        'error',
        { type: 'element', prefix: 'db', style: 'kebab-case' },
      ],
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
    },
  },
  {
    files: ['src/app/**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
    rules: {
      '@angular-eslint/template/i18n': ['error', { checkId: false, checkAttributes: false }],
    },
  },
  boundary(['src/server/**/*.ts'], NO_ANGULAR),
  boundary(['src/contract/*.ts'], NO_ANGULAR, NO_ZOD),
  boundary(['src/contract/schemas/*.ts'], NO_ANGULAR),
  boundary(['src/app/**/*.ts'], NO_ZOD, NO_DAYPILOT),
  boundary(['src/app/calendar/*.ts'], NO_ZOD),
);
