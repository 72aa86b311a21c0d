import type { SqlDialect } from '../dialects/Dialect';
import type { Context } from '@colonnade/formatters';
import type { Expression } from 'kysely';

/** How columns map to SQL. A request's own `locale` and `timeZone` win over those given here. */
export interface SqlSourceOptions extends Context {
  /** The database engine, such as `sqlite(database)` from `colonnade/server/sqlite`. By default PostgreSQL. */
  dialect?: SqlDialect | undefined;
  /** What tells rows apart and breaks ties: a field, which need not be a column, or a list of them. By default `id`. */
  rowId?: string | readonly string[];
  /** How an id becomes a name. By default `snake_case`: `dueOn` is `due_on`, and `supplier.name` is `supplier_name`. */
  naming?: 'snake_case' | 'asWritten';
  /** By id: a name, `table.column`, an expression, or `false` for a column that the database does not have. */
  sql?: Readonly<Record<string, string | Expression<unknown> | false | undefined>>;
  /** By id, the field that holds a row's currency code. Needed only when `currency` does more than return a field. */
  currency?: Readonly<Record<string, string>>;
  /** Fields that are no columns but are sent too, because an accessor or a custom cell reads them. */
  fields?: readonly string[];
}
