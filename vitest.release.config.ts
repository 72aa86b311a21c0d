// Holds the build to the releases in compat/. With no aliases, `colonnade` is the built package in dist.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['compat/*.check.ts'],
    server: { deps: { external: [/\/dist\//] } },
    expect: { poll: { timeout: 5000 } },
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
