import express from 'express';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { checkTypes } from './checkTypes.ts';
import type { Project } from './Project.ts';
import { visit } from './visit.ts';
import { workTable } from './workTable.ts';

const STRICT_POLICY = "default-src 'self'; require-trusted-types-for 'script'";
// Production builds hide React's warnings, and StrictMode does nothing in them.
const DEVELOPMENT = { NODE_ENV: 'development' };
const JSDOM_TEST = 'vitest run --testTimeout 60000';

/** React 19 and React Compiler, in production and in development, under a strict policy. TypeScript 7. */
export async function checkViteReact19(project: Project): Promise<void> {
  for (const env of [undefined, DEVELOPMENT]) {
    project.run('vite build --logLevel warn --minify false', env);
    assert.match(scriptsOf(project), /function OwnLayout\(\) \{\s*const \$ = /, 'React Compiler did not run');
    await serve(project, STRICT_POLICY, async (url) => {
      await visit(url, workTable);
      await visit(`${url}?parts`, async (page) => {
        await workTable(page);
        await page.getByRole('heading', { name: '2 for "oslo"' }).waitFor();
      });
    });
  }
  project.run(JSDOM_TEST);
  checkTypes(project);
}

/** Development React 18, rendered on a server and hydrated in StrictMode. TypeScript 5. */
export async function checkViteReact18(project: Project): Promise<void> {
  project.run('vite build --logLevel warn --minify false', DEVELOPMENT);
  assert.match(scriptsOf(project), /react-dom\.development/, 'React is not the development build');
  project.run('vite build --logLevel warn --ssr prerender.tsx --outDir server', DEVELOPMENT);
  project.run('node server/prerender.js', DEVELOPMENT);
  await serve(project, `${STRICT_POLICY}; style-src-attr 'unsafe-inline'`, (url) => visit(url, workTable));
  project.run(JSDOM_TEST);
  checkTypes(project);
}

function scriptsOf(project: Project): string {
  const files = readdirSync(project.path('dist/assets')).filter((file) => file.endsWith('.js'));
  return files.map((file) => readFileSync(project.path('dist/assets', file), 'utf8')).join('\n');
}

/** Serves the project's build on loopback for as long as the work takes. */
export async function serve(project: Project, policy: string, work: (url: string) => Promise<void>): Promise<void> {
  const files = express.static(project.path('dist'), {
    setHeaders: (response) => response.setHeader('Content-Security-Policy', policy),
  });
  const server = express().use(files).listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    // Only a server on a pipe has text for its address.
    await work(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  } finally {
    server.close().closeAllConnections();
  }
}
