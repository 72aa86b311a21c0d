import { writeFile } from 'node:fs/promises';
import { bundleAsync } from 'lightningcss';
import { defineConfig } from 'tsdown';
import base from './tsconfig.base.json' with { type: 'json' };

const { 'colonnade/styles.css': stylesheet, ...modules } = base.compilerOptions.paths;
const publicEntries = Object.entries(modules).flatMap(([name, files]) => (name.startsWith('colonnade') ? files : []));

export default defineConfig({
  entry: publicEntries,
  tsconfig: 'tsconfig.build.json',
  platform: 'neutral',
  // A file per module: each keeps its own 'use client', and a user's bundler can drop whole files.
  unbundle: true,
  root: 'packages',
  checks: { moduleLevelDirective: false, bundlerTimings: false },
  dts: true,
  // Bundling a dependency by accident is an error: list it in package.json.
  deps: { onlyBundle: [] },
  report: false,
  suppressWarnings: 'TypeScript Go is experimental',
  hooks: {
    async 'build:done'() {
      const { code } = await bundleAsync({ filename: stylesheet.join() });
      await writeFile('dist/styles.css', code);
      // TypeScript checks side-effect imports, so `import 'colonnade/styles.css'` needs a declaration.
      await writeFile('dist/styles.d.ts', 'export {};\n');
    },
  },
});
