import { globSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Layout } from 'colonnade';
import type { Column } from 'colonnade/columns';
import type { HttpSource, Query } from 'colonnade/query';
import type { AdminContents } from './admin.ts';
import type { Screen } from './browser.ts';
import type { Dump, Exchange } from './server.ts';

export type Call = (source: HttpSource<unknown>) => Promise<unknown>;

/** What a release's `app.ts` exports. */
export interface App {
  columns: Column<unknown>[];
  rows: object[];
  queries: Query[];
  views: { name: string; query: Query; layout: Layout }[];
  locales: string[];
  table: string;
  tableRows: object[];
  calls: Record<string, Call>;
  retries: Record<string, Call>;
  exportLink: (source: HttpSource<unknown>) => string;
}

/** The JSON files that `record.ts` writes, by name. */
export interface Recorded {
  names: { entries: Record<string, { values: string[]; types: string[] }>; messages: string[]; cssVariables: string[] };
  links: { form: string; query: Query; addresses: string[]; screen: Screen }[];
  storage: { entries: Record<string, string>; screen: Screen; views: Record<string, Screen> };
  server: {
    setUp: string[];
    calls: Record<string, Exchange>;
    dump: Dump;
    retries: Record<string, Exchange>;
    download: { url: string; text: string };
  };
  admin: AdminContents;
}

export const root = join(import.meta.dirname, '..');

export async function openRelease(version: string) {
  const path = (file: string) => join(import.meta.dirname, version, file);
  const app: App = await import(pathToFileURL(path('app.ts')).href);
  const read = <Name extends keyof Recorded>(name: Name): Recorded[Name] =>
    JSON.parse(readFileSync(path(`${name}.json`), 'utf8'));
  return { version, path, app, read };
}

export function everyRelease() {
  const apps = globSync('*/app.ts', { cwd: import.meta.dirname });
  return Promise.all(apps.map((app) => openRelease(basename(dirname(app)))));
}
