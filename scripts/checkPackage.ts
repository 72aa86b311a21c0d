// Installs the package as a user would, in folders outside the checkout, and uses it in each host app.
// `pnpm check:package next` runs just that host. checkSetUp.ts tries the git URL, and Node with no bundler.
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkNext } from './consumer/checkNext.ts';
import { checkTailwind } from './consumer/checkTailwind.ts';
import { checkViteReact18, checkViteReact19 } from './consumer/checkVite.ts';
import { Project } from './consumer/Project.ts';

const HOSTS = {
  linters: checkManifest,
  'vite-react19': checkViteReact19,
  'vite-react18': checkViteReact18,
  tailwind: checkTailwind,
  jest: checkJest,
  next: checkNext,
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(HOSTS, name));
if (unknown) throw new Error(`"${unknown}" is not a host. Choose from ${Object.keys(HOSTS).join(', ')}.`);

const root = join(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'colonnade-'));
const tarball = join(scratch, 'colonnade.tgz');

try {
  execSync(`pnpm pack --out "${tarball}"`, { cwd: root, stdio: ['ignore', 'pipe', 'inherit'] });
  for (const [name, check] of Object.entries(HOSTS)) {
    if (chosen.length > 0 && !chosen.includes(name)) continue;
    const started = performance.now();
    const project = new Project(join(scratch, name));
    project.copy(name);
    project.install(tarball);
    await check(project);
    console.log(`The ${name} host passed in ${Math.round((performance.now() - started) / 1000)} s.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function checkManifest(project: Project): void {
  project.run(`publint run "${tarball}" --strict`);
  project.run(
    `attw "${tarball}" --profile esm-only --exclude-entrypoints styles.css shadcn.css --format table-flipped`,
  );
}

function checkJest(project: Project): void {
  project.run('jest --testTimeout 60000');
}
