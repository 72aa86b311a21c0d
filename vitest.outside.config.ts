// Tests against other programs, which `.ci/run` installs. `pnpm test` leaves them out, and runs the server's on PGlite.
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/sourceAliases.ts';

const serverTests = 'packages/server/src/**/*.test.ts';
const timeouts = { testTimeout: 180_000, hookTimeout: 180_000 };

export default defineConfig({
  test: {
    globalSetup: ['scripts/startPostgres.ts'],
    projects: [
      {
        resolve: { alias: sourceAliases },
        test: { name: 'outside', include: ['{packages,apps}/*/src/**/*.outside.test.ts', serverTests], ...timeouts },
      },
      {
        // The lowest version that the peer range allows.
        resolve: { alias: [...sourceAliases, { find: /^kysely$/, replacement: 'kysely-lowest' }] },
        test: { name: 'lowest-kysely', include: [serverTests], env: { KYSELY: 'lowest' }, ...timeouts },
      },
    ],
  },
});
