import type { Column, RowId } from '@colonnade/columns';
import { rowIdReader } from '@colonnade/columns/internal';
import type { HandlerSource } from '../http/HandlerOptions';
import type { Tables } from './inTransaction';

/** What a save needs to know of its source. */
export interface SaveSource<Row> {
  columns: readonly Column<Row>[];
  /** The SQL name of the id. */
  idName: string;
  /** A column's SQL name, unless it is an expression or not in SQL at all. */
  nameOf(columnId: string): string | undefined;
  /** The rows with these ids that are within the scope, by id as text. */
  find(db: Tables, ids: readonly RowId[], lock: boolean): Promise<Map<string, Row>>;
}

const IDS_AT_ONCE = 5000;

export function saveSourceOf<Row>(source: HandlerSource<Row>): SaveSource<Row> {
  if (!('find' in source)) throw new TypeError('Colonnade: save needs a source made by sqlSource.');
  const idName = source.sqlName(source.rowId);
  if (idName === undefined) {
    throw new Error(`Colonnade: to save, the id "${source.rowId}" must be a column of the query's first table.`);
  }
  const idOf = rowIdReader<Row>(source.rowId);
  return {
    columns: source.columns,
    idName,
    nameOf: (id) => source.sqlName(id),
    async find(db, ids, lock) {
      const found = new Map<string, Row>();
      for (let at = 0; at < ids.length; at += IDS_AT_ONCE) {
        const rows = await source.find(db, ids.slice(at, at + IDS_AT_ONCE), { lock });
        for (const row of rows) found.set(String(idOf(row)), row);
      }
      return found;
    },
  };
}
