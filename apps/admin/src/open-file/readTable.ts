import { inferColumns, type Column } from 'colonnade/columns';
import { inferRows, type ImportIssue } from 'colonnade/files';
import type { Context } from 'colonnade/formatters';
import { encodingOf, readJson, type JsonRow } from './readJson.ts';

export interface FileTable {
  columns: readonly Column<JsonRow>[];
  rows: readonly JsonRow[];
  /** What the user should look at. */
  issues: readonly ImportIssue[];
  choices: Choices;
}

/** What else the file could be read as: another sheet or JSON list, or in another encoding. */
export type Choices = Partial<
  Record<'sheet' | 'list' | 'encoding', { current: string; all: readonly string[] } | undefined>
>;

export type Chosen = Partial<Record<keyof Choices, string>>;

const LARGEST_JSON = 200_000_000;

/** A CSV file, a workbook's sheet, or a JSON file's list: the one that is chosen, or else the longest. */
export async function readTable(
  file: File,
  { sheet, list, encoding }: Chosen,
  options: Context & { signal: AbortSignal },
): Promise<FileTable> {
  if (!(await isJson(file))) {
    const { sheets, encodings, ...table } = await inferRows(file, { ...options, sheet, encoding });
    // Text that is valid UTF-8 is hardly ever anything else.
    return { ...table, choices: { sheet: sheets, encoding: encodings?.current === 'utf-8' ? undefined : encodings } };
  }
  if (file.size > LARGEST_JSON) throw new Error('A JSON file may be 200 MB at most.');
  const lists = readJson(new Uint8Array(await file.arrayBuffer()), { isLines: /\.(jsonl|ndjson)$/i.test(file.name) });
  const { path, rows } = lists.find((each) => each.path === list) ?? lists[0]!;
  // Every row is looked at, or a key that few of them have would be dropped.
  const columns = inferColumns(rows, { sample: rows.length });
  if (columns.length === 0) throw new Error('The objects in the file have no keys.');
  return { columns, rows, issues: [], choices: { list: { current: path, all: lists.map((each) => each.path) } } };
}

async function isJson(file: File): Promise<boolean> {
  if (/\.(json|jsonl|ndjson)$/i.test(file.name)) return true;
  const start = new Uint8Array(await file.slice(0, 1024).arrayBuffer());
  // A CSV header may start with a bracket too: `[id],name`.
  return /^\s*(\[\s*)?\{\s*"/.test(new TextDecoder(encodingOf(start)).decode(start));
}
