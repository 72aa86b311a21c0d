// Records the built package as a release, in the folder named after its version. README.md here has the steps.
import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { PGlite } from '@electric-sql/pglite';
import { exportCsv } from 'colonnade/files';
import { en } from 'colonnade/languages/en';
import { decodeQuery, encodeQuery, httpSource } from 'colonnade/query';
import manifest from '../package.json' with { type: 'json' };
import { findExamples } from '../scripts/findExamples.ts';
import { serveAdmin } from '../scripts/serveAdmin.ts';
import { pack, readRows, summarize } from './admin.ts';
import { openPage } from './browser.ts';
import { exportsOf, typesProgram } from './recordTypes.ts';
import { openRelease, root, type Call, type Recorded } from './Release.ts';
import { exchange, restore, serve, setUpDatabase, type Dump, type Exchange } from './server.ts';
import { variablesInUse } from './stylesheet.ts';

const { app, path, version } = await openRelease(manifest.version);
if (existsSync(path('names.json'))) {
  throw new Error(`${version} is already recorded, and a record is never redone. Raise the version in package.json.`);
}

const write = <Name extends keyof Recorded>(name: Name, data: Recorded[Name]) =>
  writeFileSync(path(`${name}.json`), `${JSON.stringify(data, null, 1)}\n`);

await recordBrowser();
await recordServer();
await recordAdmin();
writeFileSync(
  path('raw.csv'),
  await (await exportCsv(app.columns, app.rows, { values: 'raw', include: app.columns.map(({ id }) => id) })).bytes(),
);
recordApi();

function recordApi() {
  const entries = Object.keys(manifest.exports).map((entry) => manifest.name + entry.slice(1));
  const modules = entries.filter((entry) => !/\.(css|json)$/.test(entry));
  const examples = globSync(['README.md', 'docs/*.md'], { cwd: root })
    .toSorted()
    .flatMap((page) =>
      findExamples(readFileSync(join(root, page), 'utf8')).map(
        ({ line, extension, code }) => `## ${page}:${line}\n\n\`\`\`${extension}\n${code}\n\`\`\`\n`,
      ),
    );
  writeFileSync(path('manual.md'), `# The examples in the manual of ${version}\n\n${examples.join('\n')}`);
  writeFileSync(path('manual.ts'), readFileSync(join(root, 'docs/examples.ts')));
  writeFileSync(path('types.ts'), typesProgram(modules));

  const messages = Object.entries(en).map(([key, message]) => `  ${key}: ${JSON.stringify(message)},\n`);
  writeFileSync(
    path('messages.ts'),
    `// An app's own full translation.\nimport type { Messages } from 'colonnade';\n\n` +
      `export const messages: Messages = {\n${messages.join('')}};\n`,
  );
  write('names', {
    entries: Object.fromEntries(
      entries.map((entry) => [entry, modules.includes(entry) ? exportsOf(entry) : { values: [], types: [] }]),
    ),
    messages: Object.keys(en),
    cssVariables: variablesInUse(),
  });
}

async function recordBrowser() {
  const page = await openPage(path('page.tsx'), app.columns);
  // Nothing says what to wait for here. The check polls for the outcome, and so fails on a record taken too soon.
  const settle = () => setTimeout(500);

  const links: Recorded['links'] = [];
  for (const query of app.queries) {
    const addresses: string[] = [];
    for (const start of ['', '?tab=2#prefix']) {
      await page.visit(start);
      await page.setQuery(query);
      await settle();
      addresses.push(await page.address());
    }
    await page.visit(addresses[0]!);
    await settle();
    const form = String(encodeQuery(query));
    links.push({ form, query: decodeQuery(app.columns, form), addresses, screen: await page.screen() });
  }
  write('links', links);

  await page.visit('');
  for (const { name, query, layout } of app.views) {
    await page.setQuery(query);
    await page.setLayout(layout);
    await settle();
    await page.saveView(name);
  }
  const entries = await page.storage();
  await page.visit('', entries);
  await settle();
  const storage: Recorded['storage'] = { entries, screen: await page.screen(), views: {} };
  for (const { name } of app.views) {
    await page.applyView(name);
    await settle();
    storage.views[name] = await page.screen();
  }
  write('storage', storage);
  await page.close();
}

async function recordServer() {
  const pglite = await PGlite.create();
  const setUp = await setUpDatabase(pglite, app);
  await restore(pglite, app, setUp, { orders: app.tableRows });
  const send = serve(pglite, app);

  async function run(calls: Record<string, Call>) {
    const exchanges: Record<string, Exchange> = {};
    for (const [name, call] of Object.entries(calls)) exchanges[name] = await exchange(call, send);
    return exchanges;
  }

  const url = app.exportLink(httpSource('/orders'));
  const download = { url, text: await (await send(url, { method: 'GET', headers: {} })).text() };
  const calls = await run(app.calls);
  const dump: Dump = {};
  for (const table of ['orders', 'colonnade_saves']) {
    dump[table] = (await pglite.query<object>(`select * from ${table} order by id`)).rows;
  }
  const plain: Dump = JSON.parse(
    JSON.stringify(dump, (_, value) => (typeof value === 'bigint' ? String(value) : value)),
  );
  write('server', { setUp, calls, dump: plain, retries: await run(app.retries), download });
  await pglite.close();
}

/** Starts the admin app on an empty folder, edits through its API, stops it, and packs the folder. */
async function recordAdmin() {
  const build = await serveAdmin({ withPages: false });
  const { url, stop } = await build.start();
  const source = httpSource<{ id: number; number: string; total: number; status: string }>(`${url}api/invoices`);
  const drafts = { filters: [{ id: 'status', op: 'eq', value: 'draft' }], limit: 2 } as const;
  const [edited, deleted] = (await source(drafts, { signal: AbortSignal.timeout(30_000) })).rows;
  if (!edited || !deleted) throw new Error('The admin app has no two draft invoices to change.');
  const fields = { total: { from: edited.total, to: 4321.09 }, status: { from: 'draft', to: 'held' } };
  const added = { ...deleted, number: 'Ødegård-1' };
  await source.save({
    key: 'recorded',
    added: [{ id: 'new', row: added }],
    edited: [{ id: edited.id, fields }],
    deleted: [deleted.id],
  });

  const contents: Recorded['admin'] = { tables: {}, invoices: {} };
  for (const table of ['invoices', 'strikes']) {
    const rows = await readRows(url, table);
    const names = new Set<string>();
    JSON.stringify(rows, (name, value) => (/^\d*$/.test(name) || names.add(name)) && value);
    contents.tables[table] = summarize(rows, [...names]);
  }
  for (const { number } of [edited, deleted, added]) {
    contents.invoices[number] = await readRows(url, 'invoices', `number.eq=${number}`);
  }
  write('admin', contents);
  await stop();
  writeFileSync(path('admin.tar.br'), pack(build.dataDir));
  await build.close();
}
