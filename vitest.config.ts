import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { findBrowser } from './scripts/findBrowser.ts';
import { sourceAliases } from './scripts/sourceAliases.ts';

const executablePath = findBrowser();

const inChromium = () => ({
  enabled: true,
  headless: true,
  screenshotFailures: false,
  viewport: { width: 1280, height: 800 },
  provider: playwright({ launchOptions: { executablePath }, contextOptions: { locale: 'en-US', timezoneId: 'UTC' } }),
  instances: [{ browser: 'chromium' as const }],
});

// Vite reloads the page, and so breaks the run, when it meets a dependency that it has not bundled. It finds the
// library's own by scanning every source file, so a new import needs no entry here.
const optimizeDeps = () => ({
  entries: ['packages/*/src/**/*.{ts,tsx}', '!**/*.{test,test-d}.ts', '!**/*.test-d.tsx'],
  include: [
    'react/jsx-dev-runtime',
    'react-dom/client',
    'react-dom/server',
    '@testing-library/react',
    '@base-ui/react/dialog',
    'axe-core',
    'zod',
    'valibot',
    'react-hook-form',
  ],
});

// Only a test that hangs should time out, not one on a busy machine.
const testTimeout = 30_000;

const resolve = { alias: sourceAliases };

export default defineConfig({
  test: {
    projects: [
      {
        resolve,
        test: {
          name: 'node',
          testTimeout,
          include: ['{packages,apps}/*/src/**/*.test.ts', 'scripts/**/*.test.ts'],
          exclude: ['**/*.outside.test.ts', '**/node_modules/**'],
        },
      },
      {
        resolve,
        plugins: [react()],
        optimizeDeps: optimizeDeps(),
        test: {
          name: 'browser',
          testTimeout,
          include: ['packages/react/src/**/*.test.tsx'],
          setupFiles: ['scripts/setUpBrowserTests.ts'],
          browser: inChromium(),
        },
      },
      {
        resolve,
        plugins: [storybookTest({ configDir: `${import.meta.dirname}/.storybook` })],
        optimizeDeps: optimizeDeps(),
        test: { name: 'storybook', testTimeout, browser: inChromium() },
      },
    ],
  },
});
