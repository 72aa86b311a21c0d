import { sql } from 'kysely';
import type { Sql } from './Field';

export const allOf = (parts: readonly Sql[]): Sql =>
  parts.length > 0 ? sql`(${sql.join(parts, sql` and `)})` : sql`true`;

export const anyOf = (parts: readonly Sql[]): Sql =>
  parts.length > 0 ? sql`(${sql.join(parts, sql` or `)})` : sql`false`;

/** Plain values go as parameters of no stated type, so they take the column's own and its index applies. */
export const isIn = (value: Sql, list: readonly unknown[]): Sql =>
  list.length > 0 ? sql`${value} in (${sql.join(list)})` : sql`false`;
