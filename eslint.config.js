import { builtinModules } from 'node:module';
import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import ts from 'typescript-eslint';

const borders = {
  node: { regex: `^(node:|(${builtinModules.join('|')})$)`, message: 'Only main/ may use Node.' },
  electron: { regex: '^electron(/|$)', message: 'Only main/desktop/ may import Electron.' },
  main: { regex: '^(#|(\\.\\./)+)main/', message: 'Reach main/ through the contract.' },
  renderer: { regex: '^(\\.\\./)+renderer/', message: 'Nothing imports renderer/.' },
  window: { regex: '^(vue|pinia|echarts|naive-ui)', message: 'Only renderer/ may draw.' },
};

const forbid = (files, ...names) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: names.map((name) => borders[name]) }] },
});

export default [
  { ignores: ['out/', 'release/', 'test-results/'] },
  js.configs.recommended,
  ...ts.configs.strict,
  ...vue.configs['flat/recommended'],
  prettier,
  { rules: { eqeqeq: 'error' } },
  { ignores: ['shared/**', 'renderer/**'], languageOptions: { globals: globals.node } },
  {
    files: ['{shared,main,renderer}/**/*.{ts,vue}'],
    languageOptions: {
      parserOptions: { projectService: true, extraFileExtensions: ['.vue'] },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportDeclaration[source.value="zod"] > ImportSpecifier[imported.name="z"]',
          message: 'Write `import * as z`. Otherwise every locale is bundled, and slows the start.',
        },
      ],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['renderer/**/*.vue'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: ts.parser } },
    rules: { 'vue/no-v-html': 'error' },
  },
  forbid(['shared/**'], 'node', 'electron', 'main', 'renderer', 'window'),
  forbid(['renderer/**'], 'node', 'electron', 'main'),
  forbid(['main/**'], 'electron', 'renderer', 'window'),
  forbid(['main/desktop/**'], 'renderer', 'window'),
  forbid(['test/**'], 'electron'),
];
