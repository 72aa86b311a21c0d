import { writeFileSync } from 'node:fs';
import manifest from '../../package.json' with { type: 'json' };
import type { Project } from './Project.ts';

/** Compiles the app and every entry's declarations with the project's own TypeScript, and no `skipLibCheck`. */
export function checkTypes(project: Project): void {
  const entries = Object.keys(manifest.exports).filter((entry) => entry !== './package.json');
  const imports = entries.map((entry) => `import '${manifest.name}${entry.slice(1)}';\n`);
  writeFileSync(project.path('entries.ts'), imports.join(''));

  const options = '--noEmit --strict --target es2022 --jsx react-jsx --allowImportingTsExtensions';
  for (const modules of ['--module esnext --moduleResolution bundler', '--module nodenext']) {
    project.run(`tsc ${options} ${modules} entries.ts main.tsx`);
  }
}
