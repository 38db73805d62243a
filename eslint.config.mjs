import js from '@eslint/js';
import tseslint from 'typescript-eslint';
import { layersRule } from './build/layers.mjs';

/** Forbids the files in `files` to import what matches `regex`. */
const forbid = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

export default tseslint.config(
  { ignores: ['dist', 'release'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      'no-undef': 'off', // The type checker knows each folder's globals.
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/no-invalid-void-type': 'off', // Message handlers may return nothing.
    },
  },
  {
    files: ['runtime/**'],
    plugins: { pmdesk: { rules: { layers: layersRule } } },
    rules: { 'pmdesk/layers': 'error' },
  },
  forbid(
    ['runtime/**'],
    '^electron$|^(node:)?fs(/|$)|(^|/)(electron|renderer|cli|host)/',
    'The runtime knows no host, and reaches its files through HostFiles.',
  ),
  forbid(
    ['renderer/**'],
    '^electron$|^node:|(^|/)(electron|cli|host)/|/runtime/(?!common/)',
    'The renderer has neither Node nor Electron, and of the runtime only what is common.',
  ),
  forbid(['host/**', 'cli/**'], '^electron$', 'The headless host runs without Electron.'),
  forbid(
    ['resources/programs/**'],
    '^(?!pmdesk/(os2|desktop)$|node:|\\./|\\.\\./[^./])',
    'A program imports only the public API and its own files.',
  ),
);
