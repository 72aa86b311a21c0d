// Tests against other programs, which `.ci/run` installs. `pnpm test` leaves them out, and runs the server's on PGlite.
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/sourceAliases.ts';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['{packages,apps}/*/src/**/*.outside.test.ts', 'packages/server/src/**/*.test.ts'],
    globalSetup: ['scripts/startPostgres.ts'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
