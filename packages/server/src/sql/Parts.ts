import type { Dialect } from '../dialects/Dialect';
import { sql } from 'kysely';
import type { Sql } from './Field';
import type { Join, Select } from './Measure';

/**
 * The one scan behind a reply's figures. Rows that share every key are joined into one part, and groups, cells and
 * totals are then added up from the parts. When a total needs every row, as a median does, each row is a part.
 */
export class Parts {
  readonly columns: { name: Sql; value: Sql; join: Join | 'key' | undefined }[] = [];

  readonly select: Select = (value, join) => this.add(value, join);

  /** Selects a value that keeps parts apart. */
  key(value: Sql): Sql {
    return this.add(value, 'key');
  }

  /** The statement, once everything has been selected. */
  of(from: Sql, where: Sql, dialect: Dialect): Sql {
    const { columns } = this;
    // Named first, since two uses of one parameter are not the same expression to `group by`.
    const rows = sql`select ${sql.join(columns.map(({ name, value }) => sql`${value} as ${name}`))} from ${from} where ${where}`;
    if (columns.some(({ join }) => !join)) return rows;
    const list = columns.map(({ name, join }) =>
      join === 'key'
        ? name
        : sql`${join === 'exactSum' ? dialect.sum(name) : sql`${sql.raw(join!)}(${name})`} as ${name}`,
    );
    const keys = columns.flatMap(({ name, join }) => (join === 'key' ? [name] : []));
    return sql`select ${sql.join(list)} from (${rows}) as matching ${groupBy(keys)}`;
  }

  private add(value: Sql, join: Join | 'key' | undefined): Sql {
    const name = sql.raw(`v${this.columns.length}`);
    this.columns.push({ name, value, join });
    return name;
  }
}

export const groupBy = (keys: readonly Sql[]): Sql => (keys.length > 0 ? sql`group by ${sql.join(keys)}` : sql``);
