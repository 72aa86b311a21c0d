import { DataTable, EnumSelect, useColonnade } from 'colonnade';
import { useCallback, useMemo, useState } from 'react';
import { useLoad } from '../shell/useLoad.ts';
import type { FileTable } from './readTable.ts';

const LISTED_ISSUES = 10;

/** A file as a table, with a choice of list where it has several. */
export function OpenedFile({ file }: { file: File }) {
  const { locale, timeZone } = useColonnade();
  const [part, setPart] = useState<string>();
  // Kept apart from the table, so that the choice stays on show while another part loads or fails.
  const [parts, setParts] = useState<readonly string[]>([]);
  const table = useLoad(
    useCallback(
      async (signal: AbortSignal) => {
        const { readTable } = await import('./readTable.ts');
        const read = await readTable(file, part, { signal, locale, timeZone });
        setParts(read.parts);
        return read;
      },
      [file, part, locale, timeZone],
    ),
  );

  return (
    <>
      {parts.length > 1 && (
        <div className="file-part">
          <EnumSelect
            label="List"
            options={parts.map((value) => ({ value, label: value }))}
            required
            value={part ?? (table.status === 'loaded' ? table.data.part : null)}
            onValueChange={(chosen) => {
              setPart(chosen ?? undefined);
              table.retry();
            }}
          />
        </div>
      )}
      {table.status === 'loading' && <output className="notice">Reading {file.name}…</output>}
      {table.status === 'failed' && (
        <div className="notice" role="alert">
          <strong>{file.name} could not be opened.</strong> {table.message}
        </div>
      )}
      {table.status === 'loaded' && <Rows name={file.name} table={table.data} />}
    </>
  );
}

function Rows({ name, table: { columns, rows, issues } }: { name: string; table: FileTable }) {
  // A file's own `id` may be blank or repeated.
  const rowId = useMemo(() => {
    const places = new Map(rows.map((row, index) => [row, index]));
    return (row: (typeof rows)[number]) => places.get(row) ?? -1;
  }, [rows]);
  const fileName = name.replace(/(?<=.)\.[^.]*$/, '');
  return (
    <>
      {issues.length > 0 && (
        <details className="file-issues english">
          <summary>{issues.length === 1 ? '1 row was left out' : `${issues.length} rows were left out`}</summary>
          <ul>
            {issues.slice(0, LISTED_ISSUES).map(({ line, message }) => (
              <li key={`${line} ${message}`}>
                Row {line}: {message}
              </li>
            ))}
            {issues.length > LISTED_ISSUES && <li>And {issues.length - LISTED_ISSUES} more.</li>}
          </ul>
        </details>
      )}
      <DataTable label={name} columns={columns} rows={rows} rowId={rowId} exportable={{ fileName }} />
    </>
  );
}
