// Tests against other programs, which `.ci/run` installs. `pnpm test` leaves them out.
import { defineConfig } from 'vitest/config';
import { sourceAliases } from './scripts/sourceAliases.ts';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: { include: ['{packages,apps}/*/src/**/*.outside.test.ts'], testTimeout: 180_000, hookTimeout: 180_000 },
});
