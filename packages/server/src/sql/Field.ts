import type { Column } from '@colonnade/columns';
import type { RawBuilder } from 'kysely';

/** A piece of SQL with its parameters. */
export type Sql = RawBuilder<unknown>;

/** How a value is kept in the database. An `opaque` one can be read, but only JavaScript knows what it means. */
export type Storage = 'text' | 'number' | 'day' | 'instant' | 'boolean' | 'code' | 'list' | 'opaque';

/** One value of a row, as statements see it. */
export interface Field {
  id: string;
  storage: Storage;
  /** Its name among the scope's columns. It is made up, so no id ever reaches a statement. */
  alias: string;
  ref: Sql;
  /** Turns the text that is selected for it into the row's value. */
  read: (text: string) => unknown;
}

/** Goes by what the type can do. One from `defineValueType` is the only kind with a `span` that holds no days. */
export function storageOf<Row>({ type, enum: members }: Column<Row>): Storage {
  if (type.filter === 'days') return type.span ? 'instant' : 'day';
  if (type.span) return 'opaque';
  if (type.item) return 'list';
  if (type.choices) return members ? 'code' : 'boolean';
  return type.filter === 'range' ? 'number' : 'text';
}
