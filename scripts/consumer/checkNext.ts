import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Project } from './Project.ts';
import { visit } from './visit.ts';
import { workTable } from './workTable.ts';

/** A production build of the App Router: a Server Component, hydration, and the handler as a route. */
export async function checkNext(project: Project): Promise<void> {
  project.run('next build');

  const start = [project.path('node_modules/next/dist/bin/next'), 'start', '--hostname', '127.0.0.1', '--port', '0'];
  const server = spawn(process.execPath, start, { cwd: project.folder, env: project.env });
  const closed = once(server, 'close');
  let complaints = '';
  server.stderr.on('data', (text) => (complaints += text));
  try {
    const url = await new Promise<string>((resolve, reject) => {
      let said = '';
      server.stdout.on('data', (text) => {
        const address = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec((said += text));
        if (address) resolve(address[0]);
      });
      server.on('close', () => reject(new Error('Next.js did not start.')));
    });

    const html = await (await fetch(url)).text();
    assert.match(html, />2 Mar 2024, 00:30</, "Table is not in the server's HTML, in its own locale and zone");
    assert.match(html, />€1,200\.50</, "DataTable's rows are not in the server's HTML");

    await visit(url, workTable);
    await visit(`${url}/remote`, async (page) => {
      await workTable(page);
      await page.reload();
      await page.getByRole('gridcell', { name: '1.200,50' }).waitFor();
      await page.getByRole('searchbox').fill('INV-31');
      await page.locator('tbody').getByRole('gridcell', { name: '1.000,25' }).waitFor();
    });
  } finally {
    server.kill('SIGKILL');
    await closed;
    process.stderr.write(complaints);
  }
  assert.equal(complaints, '', 'The server was not quiet');
}
