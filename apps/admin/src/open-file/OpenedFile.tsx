import { DataTable, EnumSelect, useColonnade } from 'colonnade';
import { useCallback, useMemo, useState } from 'react';
import { useLoad } from '../shell/useLoad.ts';
import type { Choices, Chosen, FileTable } from './readTable.ts';

const LISTED_ISSUES = 10;
const LABELS = [
  ['sheet', 'Sheet'],
  ['list', 'List'],
  ['encoding', 'Encoding'],
] as const;

/** A file as a table, with a choice of sheet, list or encoding where there is one. */
export function OpenedFile({ file }: { file: File }) {
  const { locale, timeZone } = useColonnade();
  const [chosen, setChosen] = useState<Chosen>({});
  // Kept apart from the table, so that the choice stays on show while another part loads or fails.
  const [choices, setChoices] = useState<Choices>({});
  const table = useLoad(
    useCallback(
      async (signal: AbortSignal) => {
        const { readTable } = await import('./readTable.ts');
        const read = await readTable(file, chosen, { signal, locale, timeZone });
        setChoices(read.choices);
        return read;
      },
      [file, chosen, locale, timeZone],
    ),
  );

  return (
    <>
      {LABELS.map(([name, label]) => {
        const { current, all = [] } = choices[name] ?? {};
        return (
          all.length > 1 && (
            <div key={name} className="file-part">
              <EnumSelect
                label={label}
                options={all.map((value) => ({ value, label: value }))}
                required
                value={chosen[name] ?? current}
                onValueChange={(value) => {
                  setChosen({ ...chosen, [name]: value ?? undefined });
                  table.retry();
                }}
              />
            </div>
          )
        );
      })}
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
        <details className="file-issues english" open={issues.length <= 3}>
          <summary>{issues.length === 1 ? '1 thing to check' : `${issues.length} things to check`}</summary>
          <ul>
            {issues.slice(0, LISTED_ISSUES).map(({ line, column, code, message }) => (
              <li key={`${line} ${column} ${message}`}>
                {(column !== null || code === 'extraCells') && `Row ${line}${column ? `, ${column}` : ''}: `}
                {message}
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
