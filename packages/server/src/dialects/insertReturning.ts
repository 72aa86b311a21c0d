import type { Sql } from '../sql/Field';
import type { Saving, TableColumn } from './Saving';

/** `insert` for an engine that has `returning`. */
export const insertReturning =
  (keyText: (column: TableColumn) => Sql): Saving['insert'] =>
  async (into, values, key, rowsOf) => {
    const filled = Object.keys(values).length > 0 ? into.values(values) : into.defaultValues();
    return (await rowsOf(filled.returning(key.map((column, at) => keyText(column).as(`k${at}`)))))[0];
  };
