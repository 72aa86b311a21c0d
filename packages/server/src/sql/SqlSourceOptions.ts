import type { SqlDialect } from '../dialects/Dialect';
import type { Context } from '@colonnade/formatters';
import type { Expression } from 'kysely';

/** How columns map to SQL. A request's own `locale` and `timeZone` win over those given here. */
export interface SqlSourceOptions extends Context {
  /** The database engine, such as `sqlite(database)` from `colonnade/server/sqlite`. By default PostgreSQL. */
  dialect?: SqlDialect | undefined;
  /**
   * What tells rows apart and breaks ties: a field, which need not be a column, or a list of them. By default `id`.
   *
   * The database compares ids, so `5` finds `5.00`, and a uuid's case does not matter. A timestamp in a key counts to
   * the millisecond as a `dateTime` column, and in full if it is no column.
   *
   * Two rows that share an id fail a request only within one page, export batch or save. If they are far apart in the
   * order, both are served.
   */
  rowId?: string | readonly string[];
  /** How an id becomes a name. By default `snake_case`: `dueOn` is `due_on`, and `supplier.name` is `supplier_name`. */
  naming?: 'snake_case' | 'asWritten';
  /**
   * By id: a name, `table.column`, an expression, or `false` for a column that the database does not have.
   *
   * With no entry in `sql`, an id is looked for among the base's select list, then as `table.column` (`supplier.name`,
   * when a table is joined as `supplier`), then by `naming`. In a join, a bare name belongs to the first table, so map
   * the columns of the others.
   */
  sql?: Readonly<Record<string, string | Expression<unknown> | false | undefined>>;
  /** By id, the field that holds a row's currency code. Needed only when `currency` does more than return a field. */
  currency?: Readonly<Record<string, string>>;
  /** Fields that are no columns but are sent too, because an accessor or a custom cell reads them. */
  fields?: readonly string[];
}
