import { defineMain } from '@storybook/react-vite/node';
import { mergeConfig } from 'vite';
import { sourceAliases } from '../scripts/sourceAliases.ts';

export default defineMain({
  framework: { name: '@storybook/react-vite', options: { strictMode: true } },
  stories: ['../packages/react/src/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  viteFinal: (config) =>
    mergeConfig(config, {
      resolve: { alias: sourceAliases },
      // 'use client' means nothing here, so dropping it needs no warning.
      build: { rolldownOptions: { checks: { moduleLevelDirective: false, bundlerTimings: false } } },
    }),
});
