import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      {
        resolve: { tsconfigPaths: true },
        test: { name: 'node', include: ['packages/*/src/**/*.test.ts'] },
      },
    ],
  },
});
