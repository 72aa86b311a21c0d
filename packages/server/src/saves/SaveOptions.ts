import type { Database } from '../dialects/Saving';
import type { StandardSchemaV1 } from '@standard-schema/spec';

/** Values by the names of the table's own columns. A value may be a Kysely expression. */
export type TableValues = Readonly<Record<string, unknown>>;

/**
 * Where change sets go, and what they may do. The columns and the scope are the source's.
 *
 * A save is one transaction. It locks its rows in the order of their ids, checks them with the source's columns, and
 * deletes, edits and adds in that order. It then reads the rows back, and is rolled back if one was not written, has
 * left the scope, or has a cell that kept its old value. The database may still round a value, and a trigger may
 * replace it. A row that the database refuses is tried again after the others, so a parent and its children can be
 * deleted together. After a deadlock or a serialization failure it starts over, up to five times. So rules, `write`,
 * `onAdd` and `onEdit` may be called more than once.
 *
 * An edit is refused for the id and for read-only, generated and undeclared fields, and for joined or computed ones
 * with no `write`. In a new row such fields are passed over, except an id that the table lets you choose. A blank in a
 * new row takes the default of a column that cannot be null. Clearing such a column stores an empty list, or its
 * default if that is empty, such as `''`.
 */
export interface SaveOptions<Row> {
  /** The database of the source's query. */
  db: Database;
  /**
   * The table to write to, as Kysely names it: `invoices` or `billing.invoices`.
   *
   * It is the first table of the source's query, or the table behind its view, with the same column names. The source's
   * id must be unique in the whole table. Saves to a view whose rows cannot be locked run one at a time.
   *
   * Rows can be added to a partitioned table, but not to one whose rules or triggers move them to a child table, since
   * the insert then returns no id.
   */
  table: string;
  /**
   * Who is saving, unique across tenants. It keeps one user's retries apart from another's.
   *
   * With no log-in, use any fixed text.
   */
  user: string | number | bigint;
  /** Allows new rows. */
  add?: boolean | undefined;
  /** Allows deleting. By default only when there is a `deletable`. */
  delete?: boolean | undefined;
  /**
   * Whether a cell of a stored row may be changed. By default, each that its column allows.
   *
   * To keep a field out of new rows too, make its column `readOnly` or list it in `fixed`.
   */
  editable?: ((row: Row, columnId: string) => boolean) | undefined;
  /** Whether a stored row may be deleted. */
  deletable?: ((row: Row) => boolean) | undefined;
  /** What every new row gets, whatever the client sent: `{ tenant_id: 7 }`. */
  fixed?: TableValues | undefined;
  /** More values for each new row, such as an id that the app makes: `() => ({ id: crypto.randomUUID() })`. */
  onAdd?: ((row: Row) => TableValues) | undefined;
  /** More values for each edited row: `() => ({ updated_at: new Date() })`. */
  onEdit?: ((row: Row) => TableValues) | undefined;
  /**
   * A Standard Schema for each changed row as a whole.
   *
   * A stored row has only the fields that the source selects.
   */
  schema?: StandardSchemaV1 | undefined;
  /**
   * By column id, how to store a value that is not simply one column of the table, such as a joined name.
   *
   * Values may be Kysely expressions. For a JSON field, it may also return the whole object. If several columns write
   * one JSON field, their changes are merged. A number too long for JavaScript is text in the row, and is stored as the
   * same number if you leave it alone.
   */
  write?: Readonly<Record<string, (value: unknown, row: Row) => TableValues>> | undefined;
}
