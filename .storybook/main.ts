import { defineMain } from '@storybook/react-vite/node';
import { mergeConfig } from 'vite';
import { sourceAliases } from '../scripts/sourceAliases.ts';
import { apiModule } from './reference/apiModule.ts';
import { showCode } from './showCode.ts';

export default defineMain({
  framework: { name: '@storybook/react-vite', options: { strictMode: true } },
  stories: ['./Introduction.mdx', './*/*.stories.tsx', '../packages/react/src/**/*.stories.tsx'],
  storySorts: [
    {
      order: [
        'Introduction',
        'Try the formatters',
        'Pages to copy',
        ['Tasks', 'Orders', 'Sales report'],
        'Reference',
        'DataTable',
        [
          'Basics',
          'Everyday props',
          'Filters',
          'Column layout',
          'Totals',
          'Groups, pivots and trees',
          'Selection',
          'Row actions',
          'Opening a row',
          'Editing',
          'Export and import',
          'Links and views',
          'Rows from a server',
          'Large data',
        ],
        'Columns',
        ['Value types'],
        'Components',
        ['Table', 'RecordView', 'RecordForm', 'Field', 'EnumSelect'],
        'Settings',
        ['Theme', 'ColonnadeProvider', 'Languages'],
        'Recipes',
      ],
    },
  ],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, menuOnboardingChecklist: false },
  viteFinal: (config) =>
    mergeConfig(config, {
      plugins: [showCode, apiModule],
      resolve: { alias: sourceAliases },
      // 'use client' means nothing here, so dropping it needs no warning.
      build: { rolldownOptions: { checks: { moduleLevelDirective: false, bundlerTimings: false } } },
    }),
});
