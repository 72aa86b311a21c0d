import { globSync } from 'node:fs';
import { dirname, relative } from 'node:path/posix';
import { defineConfig, type OxlintOverride } from 'oxlint';

/** Each package imports only from those before it. */
const PACKAGES = ['formatters', 'columns', 'query', 'files', 'server'];

/** The folders of packages/react/src. Each imports only from those before it, so no two can form a cycle. */
const LAYERS = [
  'ui/hooks',
  'ui/messages',
  'ui/provider',
  'ui/theme',
  'ui/popups',
  'ui',
  'values/cells',
  'values/inputs',
  'values',
  'table/state/rows',
  'table/state/nesting',
  'table/state',
  'table/grid',
  'table/features/links',
  'table/features/filters',
  'table/features/views',
  'table/features/looks',
  'table/features/order',
  'table/features/details',
  'table/features/selection',
  'table/features/actions',
  'table/features/editing',
  'table/features/grouping',
  'table/features/files',
  'table/features/handle',
  'table',
  'records',
  'static',
  'tanstack',
  'languages',
  '.',
  'samples',
  'firefox',
];

const REACT = 'packages/react/src';
const modules = globSync('**/*.{ts,tsx}', { cwd: `${import.meta.dirname}/${REACT}` })
  .map((path) => path.replaceAll('\\', '/'))
  .filter((path) => !/\.(test|test-d|stories)\./.test(path));
const unlisted = modules.map(dirname).find((folder) => !LAYERS.includes(folder));
if (unlisted) throw new Error(`${REACT}/${unlisted} has no layer. Add it to LAYERS in oxlint.config.ts.`);

type Pattern = { regex: string; message: string };

const BY_NAME = { regex: '^\\.\\.?/(.*/)?(src|packages|apps)/', message: 'Import another package by its name.' };
const NO_SERVER = { regex: '^(@?colonnade/server|kysely)($|/)', message: 'React never imports the server.' };

const forbid = (files: string, ...patterns: Pattern[]): OxlintOverride => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [...patterns, BY_NAME] }] },
});

function forbidLaterPackages(name: string, at: number, files = '**', ...more: Pattern[]): OxlintOverride {
  const later = [...PACKAGES.slice(at + 1), 'react', 'static', 'tanstack', 'languages'].join('|');
  return forbid(
    `packages/${name}/${files}`,
    ...more,
    {
      regex: `^colonnade$|^@?colonnade/(${later})\\b`,
      message: `A package imports only from those before it: ${PACKAGES.join(', ')}, react.`,
    },
    {
      regex: '^(react|react-dom|@base-ui/react|@tanstack/react-table)($|/)',
      message: 'Only packages/react knows React.',
    },
  );
}

const NO_ENGINE = {
  regex: 'dialects/[^/]+/|^\\.\\./(postgres|sqlite|mysql|clickhouse)/',
  message: 'Only its own folder knows a database. Ask the Dialect.',
};
const inServer = (files: string, pattern: Pattern) =>
  forbidLaterPackages('server', PACKAGES.indexOf('server'), files, pattern);

function forbidLaterLayers(folder: string, at: number): OxlintOverride {
  const later = modules
    .filter((path) => LAYERS.indexOf(dirname(path)) > at)
    .map((path) =>
      relative(folder, path)
        .replace(/\.tsx?$/, '')
        .replace(/\/index$/, '(/index)?')
        .replaceAll('.', '\\.'),
    );
  const order = {
    regex: `^(\\./)?(${later.join('|')})(\\.tsx?)?$`,
    message: `${folder} imports only from the layers before it. See LAYERS in oxlint.config.ts.`,
  };
  const noEntry = {
    regex: '^colonnade($|/(static|tanstack)$)',
    message: 'Import the module itself, not a public entry.',
  };
  const noColumns = { regex: '^@colonnade/(columns|query)$', message: 'ui knows no column and no table.' };
  const isLibrary = at <= LAYERS.indexOf('.');
  return forbid(
    `${REACT}/${folder === '.' ? '' : `${folder}/`}*`,
    NO_SERVER,
    ...(isLibrary ? [order, noEntry] : []),
    ...(folder.startsWith('ui') ? [noColumns] : []),
  );
}

export default defineConfig({
  plugins: ['eslint', 'typescript', 'unicorn', 'oxc', 'import', 'react', 'jsx-a11y', 'vitest'],
  ignorePatterns: ['compat/*/**'],
  categories: { correctness: 'error' },
  rules: {
    eqeqeq: ['error', 'always', { null: 'ignore' }],
    'import/no-cycle': 'error',
    'react/rules-of-hooks': 'error',
    'react/exhaustive-deps': 'error',
    'typescript/no-explicit-any': 'error',
    'typescript/no-misused-promises': 'error',
    'typescript/ban-ts-comment': 'error',
    'vitest/require-mock-type-parameters': 'off',
    'vitest/expect-expect': ['error', { assertFunctionNames: ['expect', 'expect*', 'see', 'fc.assert'] }],
  },
  overrides: [
    ...PACKAGES.map((name, at) => forbidLaterPackages(name, at)),
    inServer('**', NO_ENGINE),
    // The default dialect, and its set-up.
    inServer('src/{index,sql/sqlSource}.ts', {
      ...NO_ENGINE,
      regex: 'dialects/(sqlite|mysql|clickhouse)/',
    }),
    ...LAYERS.map(forbidLaterLayers),
    forbid('apps/admin/**', { regex: '^@colonnade/', message: 'The app uses only the public entries.' }),
    // A story or a test is a user, and may use any public entry.
    forbid('packages/react/**/*.{stories,test-d}.{ts,tsx}', NO_SERVER),
    forbid('packages/**/*.test.{ts,tsx}'),
    { files: [`packages/{${PACKAGES.join()}}/**`], rules: { 'react/rules-of-hooks': 'off' } },
    {
      // A table laid out with CSS grid must restate its roles. The stories' axe checks cover them.
      files: [`${REACT}/table/grid/*`],
      rules: {
        'jsx-a11y/no-redundant-roles': 'off',
        'jsx-a11y/no-interactive-element-to-noninteractive-role': 'off',
        'jsx-a11y/no-noninteractive-element-to-interactive-role': 'off',
      },
    },
  ],
});
