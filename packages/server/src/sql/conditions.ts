import { sql } from 'kysely';
import type { Sql } from './Field';

export const allOf = (parts: readonly Sql[]): Sql =>
  parts.length > 0 ? sql`(${sql.join(parts, sql` and `)})` : sql`true`;

export const anyOf = (parts: readonly Sql[]): Sql =>
  parts.length > 0 ? sql`(${sql.join(parts, sql` or `)})` : sql`false`;
