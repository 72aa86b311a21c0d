import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';

/** What the admin app serves: each table in brief, and some invoices in full, by number. */
export interface AdminContents {
  tables: Record<string, { fields: string[]; count: number; sha256: string }>;
  invoices: Record<string, object[]>;
}

export async function readRows(url: string, table: string, query = ''): Promise<{ id: number }[]> {
  const rows: { id: number }[] = [];
  for (;;) {
    const response = await fetch(`${url}api/${table}?offset=${rows.length}&${query}`);
    if (!response.ok)
      throw new Error(`The admin app answered ${response.status} for ${table}: ${await response.text()}`);
    const reply: { rows: { id: number }[]; total: number } = await response.json();
    rows.push(...reply.rows);
    if (reply.rows.length === 0 || rows.length >= reply.total) return rows;
  }
}

/** Only these fields count, at any depth, so a later app may add others. */
export function summarize(rows: object[], fields: string[]): AdminContents['tables'][string] {
  return {
    fields,
    count: rows.length,
    sha256: createHash('sha256').update(JSON.stringify(rows, fields)).digest('hex'),
  };
}

export function pack(folder: string): Buffer {
  const tar = execFileSync('tar', ['-cf', '-', '-C', folder, '.'], { maxBuffer: Infinity });
  // The widest window finds the files that PostgreSQL's template databases share.
  return brotliCompressSync(tar, {
    params: { [constants.BROTLI_PARAM_LGWIN]: 24, [constants.BROTLI_PARAM_QUALITY]: 10 },
  });
}

export function unpack(archive: Buffer, folder: string): void {
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-xf', '-', '-C', folder], { input: brotliDecompressSync(archive) });
}
