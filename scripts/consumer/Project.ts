import { execSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

const systemPath = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules'));
const inherited = Object.entries(process.env).filter(([name]) => !/^(NODE_PATH|NODE|NODE_ENV)$/.test(name));

/** A user's project, in a folder outside the checkout and with none of the workspace's programs. */
export class Project {
  readonly folder: string;
  readonly env: NodeJS.ProcessEnv;

  /** The library runs on the system's Node, but Vitest, jsdom and Kysely need one as new as this script's. */
  constructor(folder: string, node: 'system' | 'own' = 'own') {
    this.folder = folder;
    const path = node === 'own' ? [this.path('node_modules/.bin'), dirname(process.execPath)] : [];
    this.env = {
      ...Object.fromEntries(inherited),
      PATH: [...path, ...systemPath].join(delimiter),
      TZ: 'UTC',
      NEXT_TELEMETRY_DISABLED: '1',
    };
  }

  path(...parts: string[]): string {
    return join(this.folder, ...parts);
  }

  /** Fills the project with a host's files and the app that hosts share. */
  copy(host: string): void {
    cpSync(join(import.meta.dirname, 'hosts', host), this.folder, { recursive: true });
    cpSync(join(import.meta.dirname, 'app'), this.folder, { recursive: true });
  }

  install(source: string): void {
    this.run(`npm install --prefer-offline --no-audit --no-fund --loglevel=error "${source}"`);
  }

  run(command: string, env?: NodeJS.ProcessEnv): void {
    execSync(command, { cwd: this.folder, env: { ...this.env, ...env }, stdio: 'inherit' });
  }
}
