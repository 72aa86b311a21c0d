import { spawn } from 'node:child_process';
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildPages, buildServer } from '../apps/admin/buildAdmin.ts';

/** The admin app in a process of its own. */
interface RunningAdmin {
  url: string;
  /** Gives the exit code. */
  stop: (signal?: NodeJS.Signals) => Promise<number | null>;
}

/** A build of the admin app, with a database folder of its own. */
export interface AdminBuild {
  dataDir: string;
  /** Starts a server on a free loopback port. If that fails, it rejects with what the server printed. */
  start: (env?: NodeJS.ProcessEnv) => Promise<RunningAdmin>;
  /** Stops every server, and removes the build and its database. */
  close: () => Promise<void>;
}

/** Builds the admin app into a temporary folder. The user's own build and data are never touched. */
export async function serveAdmin({ withPages = true } = {}): Promise<AdminBuild> {
  const parent = join(import.meta.dirname, '../apps/admin/dist');
  await mkdir(parent, { recursive: true });
  const folder = await mkdtemp(join(parent, 'temporary-'));
  const [bundle] = await Promise.all([buildServer(folder), withPages && buildPages(folder)]);
  const options = { defaultDataDir: join(folder, 'data'), pages: join(folder, 'pages') };
  const program = `import(${JSON.stringify(pathToFileURL(bundle))}).then((it) => it.runAdmin(${JSON.stringify(options)}))`;
  const stops: RunningAdmin['stop'][] = [];

  function start(env: NodeJS.ProcessEnv = {}) {
    const child = spawn(process.execPath, ['--eval', program], {
      env: { ...process.env, PORT: '0', DATA_DIR: '', DATABASE_URL: '', ...env },
    });
    const exited = new Promise<number | null>((resolve) => child.on('close', resolve));
    const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
      child.kill(signal);
      return exited;
    };
    stops.push(stop);

    return new Promise<RunningAdmin>((resolve, reject) => {
      let printed = '';
      child.stderr.on('data', (text) => (printed += text));
      child.stdout.on('data', (text) => {
        const url = /http:\S+\//.exec(String(text))?.[0];
        if (url) resolve({ url, stop });
      });
      void exited.then((code) => reject(new Error(`The admin app exited with ${code}. ${printed}`)));
    });
  }

  async function close() {
    await Promise.all(stops.map((stop) => stop()));
    await rm(folder, { recursive: true });
  }

  return { dataDir: options.defaultDataDir, start, close };
}
