import type { Database } from '../dialects/Saving';
import type { StandardSchemaV1 } from '@standard-schema/spec';

/** Values by the names of the table's own columns. A value may be a Kysely expression. */
export type TableValues = Readonly<Record<string, unknown>>;

/** Where change sets go, and what they may do. The columns and the scope are the source's. */
export interface SaveOptions<Row> {
  /** The database of the source's query. */
  db: Database;
  /** The table to write to, as Kysely names it: `invoices` or `billing.invoices`. */
  table: string;
  /** Who is saving, unique across tenants. It keeps one user's retries apart from another's. */
  user: string | number | bigint;
  /** Allows new rows. */
  add?: boolean | undefined;
  /** Allows deleting. By default only when there is a `deletable`. */
  delete?: boolean | undefined;
  /** Whether a cell of a stored row may be changed. By default, each that its column allows. */
  editable?: ((row: Row, columnId: string) => boolean) | undefined;
  /** Whether a stored row may be deleted. */
  deletable?: ((row: Row) => boolean) | undefined;
  /** What every new row gets, whatever the client sent: `{ tenant_id: 7 }`. */
  fixed?: TableValues | undefined;
  /** More values for each new row, such as an id that the app makes: `() => ({ id: crypto.randomUUID() })`. */
  onAdd?: ((row: Row) => TableValues) | undefined;
  /** More values for each edited row: `() => ({ updated_at: new Date() })`. */
  onEdit?: ((row: Row) => TableValues) | undefined;
  /** A Standard Schema for each changed row as a whole. */
  schema?: StandardSchemaV1 | undefined;
  /** By column id, how to store a value that is not simply one column of the table, such as a joined name. */
  write?: Readonly<Record<string, (value: unknown, row: Row) => TableValues>> | undefined;
}
