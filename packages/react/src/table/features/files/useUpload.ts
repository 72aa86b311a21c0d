import type { Column, ColumnSelection } from '@colonnade/columns';
import { errorMessage } from '@colonnade/columns/internal';
import { matchColumns, openFile, readSheet } from '@colonnade/files/internal';
import type { ColumnMatch, OpenedFile, Sheet } from '@colonnade/files/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { useEffect, useRef, useState } from 'react';

/** One sheet of a file, and what the user has made of it. */
export interface Upload {
  name: string;
  blob: Blob;
  file: OpenedFile;
  sheet: Sheet;
  match: ColumnMatch;
  mends: Mends;
}

/** Reads files and their sheets. One that cannot be read leaves the last upload as it was. */
export function useUpload<Row>({ columns, options }: ImportSetup<Row>) {
  const [upload, setUpload] = useState<Upload>();
  const [status, setStatus] = useState<{ isReading?: boolean; problem?: string }>({});
  const reading = useRef<AbortController>(undefined);
  useEffect(() => () => reading.current?.abort(), []);

  async function read(
    name: string,
    blob: Blob,
    choice: { file?: OpenedFile; sheet?: string; encoding?: string } = {},
  ): Promise<boolean> {
    reading.current?.abort();
    const { signal } = (reading.current = new AbortController());
    setStatus({ isReading: true });
    try {
      const file = choice.file ?? (await openFile(blob, { ...options, signal, encoding: choice.encoding }));
      const sheet = await readSheet(columns, file, { ...options, signal, sheet: choice.sheet });
      signal.throwIfAborted();
      // An opened workbook keeps this signal for its other sheets, so it must never abort now.
      reading.current = undefined;
      setUpload({ name, blob, file, sheet, match: matchColumns(columns, sheet.headers, options), mends: new Map() });
      setStatus({});
      return true;
    } catch (error) {
      if (!signal.aborted) setStatus({ problem: errorMessage(error) });
      return false;
    }
  }

  const change = (make: (last: Upload) => Partial<Upload>) => setUpload((last) => last && { ...last, ...make(last) });
  return {
    upload,
    ...status,
    read,
    setProblem: (problem?: string) => setStatus((last) => ({ ...last, problem })),
    /** A column is filled from one place, so this takes it away from any other. */
    map: (position: number, id: string | null) =>
      change(({ match }) => ({ match: match.map((each, at) => (at === position ? id : each === id ? null : each)) })),
    mend: (line: number, position: number, text: string) =>
      change(({ mends }) => ({ mends: new Map(mends).set(line, new Map(mends.get(line)).set(position, text)) })),
  };
}

/** What every stage of an import is given. */
export interface ImportSetup<Row> {
  columns: readonly Column<Row>[];
  options: ResolvedContext & ColumnSelection;
}

/** By line, then by position in the file, the user's text. By position, it outlasts a change of the mapping. */
export type Mends = ReadonlyMap<number, ReadonlyMap<number, string>>;
