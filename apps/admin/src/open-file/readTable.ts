import { inferColumns, type Column } from 'colonnade/columns';
import { inferRows, type ImportIssue } from 'colonnade/files';
import type { Context } from 'colonnade/formatters';
import { encodingOf, readJson, type JsonRow } from './readJson.ts';

export interface FileTable {
  columns: readonly Column<JsonRow>[];
  rows: readonly JsonRow[];
  /** Why some rows were left out. */
  issues: readonly ImportIssue[];
  /** A JSON file's lists, and the one that this is. */
  parts: readonly string[];
  part: string;
}

const LARGEST_JSON = 200_000_000;

/** A CSV file, a workbook's first sheet, or a JSON file's list: the one that is named, or else the longest. */
export async function readTable(
  file: File,
  part: string | undefined,
  options: Context & { signal: AbortSignal },
): Promise<FileTable> {
  if (!(await isJson(file))) {
    const { columns, rows, issues } = await inferRows(file, options);
    return { columns, rows, issues, parts: [], part: '' };
  }
  if (file.size > LARGEST_JSON) throw new Error('A JSON file may be 200 MB at most.');
  const lists = readJson(new Uint8Array(await file.arrayBuffer()), { isLines: /\.(jsonl|ndjson)$/i.test(file.name) });
  const { path, rows } = lists.find((list) => list.path === part) ?? lists[0]!;
  // Every row is looked at, or a key that few of them have would be dropped.
  const columns = inferColumns(rows, { sample: rows.length });
  if (columns.length === 0) throw new Error('The objects in the file have no keys.');
  return { columns, rows, issues: [], parts: lists.map((list) => list.path), part: path };
}

async function isJson(file: File): Promise<boolean> {
  if (/\.(json|jsonl|ndjson)$/i.test(file.name)) return true;
  const start = new Uint8Array(await file.slice(0, 1024).arrayBuffer());
  // A CSV header may start with a bracket too: `[id],name`.
  return /^\s*(\[\s*)?\{\s*"/.test(new TextDecoder(encodingOf(start)).decode(start));
}
