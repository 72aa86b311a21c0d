import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { bundleAsync } from 'lightningcss';
import { defineConfig } from 'tsdown';
import base from './tsconfig.base.json' with { type: 'json' };

const published = Object.entries(base.compilerOptions.paths).flatMap(([name, files]) =>
  name.startsWith('colonnade') ? files : [],
);
const stylesheets = published.filter((file) => file.endsWith('.css'));

export default defineConfig({
  entry: published.filter((file) => !stylesheets.includes(file)),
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
      for (const filename of stylesheets) {
        const name = basename(filename, '.css');
        const { code } = await bundleAsync({ filename });
        await writeFile(`dist/${name}.css`, code);
        // TypeScript checks side-effect imports, so `import 'colonnade/styles.css'` needs a declaration.
        await writeFile(`dist/${name}.d.ts`, 'export {};\n');
      }
    },
  },
});
