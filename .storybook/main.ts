import { defineMain } from '@storybook/react-vite/node';
import { mergeConfig } from 'vite';
import { sourceAliases } from '../scripts/sourceAliases.ts';
import { showCode } from './showCode.ts';

export default defineMain({
  framework: { name: '@storybook/react-vite', options: { strictMode: true } },
  stories: ['./Introduction.mdx', '../packages/react/src/**/*.stories.tsx'],
  storySorts: [
    {
      order: [
        'Introduction',
        'DataTable',
        [
          'Basics',
          'Filters',
          'Column layout',
          'Totals',
          'Selection',
          'Row actions',
          'Opening a row',
          'Editing',
          'Export and import',
          'Links and views',
          'Rows from a server',
          'Large data',
        ],
        'Components',
        ['Table', 'RecordView', 'RecordForm', 'EnumSelect'],
        'Settings',
        ['Theme', 'ColonnadeProvider', 'Languages'],
        'Recipes',
      ],
    },
  ],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [showCode],
      resolve: { alias: sourceAliases },
      // 'use client' means nothing here, so dropping it needs no warning.
      build: { rolldownOptions: { checks: { moduleLevelDirective: false, bundlerTimings: false } } },
    }),
});
