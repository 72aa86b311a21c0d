import type { Dialect, Pairing, StoredType } from '../dialects/Dialect';
import type { ValueKind } from '@colonnade/columns';
import { sql, type RawBuilder } from 'kysely';

/** A piece of SQL with its parameters. */
export type Sql = RawBuilder<unknown>;

/** One value of a row, as statements see it. */
export interface Field extends Pairing {
  id: string;
  dialect: Dialect;
  /** An `opaque` value can be read, but only JavaScript knows what it means. */
  kind: ValueKind;
  /** Its name among the view's columns. It is made up, so no id ever reaches a statement. */
  alias: string;
  /** The value as the base gives it, by which ids are compared. */
  stored: { ref: Sql; type: StoredType };
  /** A reference's label, where the database has it or can be given it. */
  label?: (() => Sql) | undefined;
  /** Turns the text that is selected for it into the row's value. */
  read: (text: string) => unknown;
}

/** The field as an index has it. */
export const byIndex = (field: Field): Field => (field.indexed ? { ...field, ref: field.indexed } : field);

/** A comparison that an index serves, and that no stray value passes. */
export const comparedByIndex = (field: Field, compare: (field: Field) => Sql): Sql =>
  field.indexed ? sql`(${compare(byIndex(field))} and ${field.ref} is not null)` : compare(field);
