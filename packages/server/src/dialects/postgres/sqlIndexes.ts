import { postgres } from './postgres';
import type { Column } from '@colonnade/columns';
import { columnsById, findColumn, rowIdFields } from '@colonnade/columns/internal';
import { ownEntry, resolveContext } from '@colonnade/formatters/internal';
import { sql } from 'kysely';
import { conventionalName } from '../../sql/baseNames';
import { checksum } from '../../sql/cursor';
import type { Sql } from '../../sql/Field';
import { collationsFor, ROOT_COLLATION } from './collations';
import { asText, sqlText } from './expressions';
import { folded } from './textSearch';
import { TEXT } from '../Dialect';
import { isInDatabase } from '../../sql/SourceQuery';
import { sortExpression } from '../../sql/sortKeys';
import type { SqlSourceOptions } from '../../sql/SqlSourceOptions';

/** What {@link sqlIndexes} takes, beside the source's own options. */
export interface SqlIndexOptions extends SqlSourceOptions {
  /** Columns to sort by. Each gets an index per direction, because blanks come last in both. */
  sort?: readonly string[];
  /** Columns to filter on by value or by range. */
  filter?: readonly string[];
  /** Text columns to search in. This needs the `pg_trgm` extension, which it creates. */
  search?: readonly string[];
  /** Names of table columns that lead each sort and filter index, such as the tenant's. */
  within?: readonly string[];
}

/**
 * The statements that create the indexes which `sqlSource` can use on a table. Run them after `sqlSetup`.
 *
 * - `sort`. Creates: two B-trees per column, one per direction. Serves: the sort, its cursors, and ranges on numbers
 *   and dates.
 * - `filter`. Creates: a B-tree. Serves: `eq` and `in`, and ranges on numbers and dates.
 * - `search`. Creates: `pg_trgm`, and a GIN index. Serves: `contains`, `startsWith` and the search, on text.
 * - `within`. Creates: leading columns for the B-trees. Serves: a base that always filters on them, such as by a
 *   tenant.
 *
 * Pass it the source's `rowId`, `naming`, `sql` and `locale` too. A text index serves one collation, and an enum's sort
 * index has to be made again when the enum changes. A search can use indexes only when every searched column is indexed
 * text, so give the others `omit: ['search']` in a large table. Enum lists have no index, nor has a sort on one of
 * PostgreSQL's own enum types, nor a value that is converted.
 */
export function sqlIndexes<Row>(table: string, columns: readonly Column<Row>[], options: SqlIndexOptions): string[] {
  const { sort = [], filter = [], search = [], within = [] } = options;
  const byId = columnsById(columns);
  const ctx = resolveContext({ ...options, locale: options.locale ?? 'en' });
  const collation = collationsFor(ctx.locale)[0]?.name ?? ROOT_COLLATION;
  const leading = within.map((name) => sql.id(name));

  function refOf(id: string): Sql {
    const given = ownEntry(options.sql, id);
    if (typeof given === 'object') return sql`(${given})`;
    return sql.id(given ? given.replace(`${table}.`, '') : conventionalName(id, options));
  }

  const rowId = rowIdFields(options.rowId).map(refOf);

  function find(id: string, use: string) {
    const column = findColumn(byId, id, `${use} lists`);
    const { kind } = column.type;
    const fits = use === 'search' ? kind === 'text' : kind !== 'list' && kind !== 'opaque';
    const readsOtherField = use === 'sort' && !!(column.type.reference ?? column.type.compared);
    if (!fits || readsOtherField || !isInDatabase(column, options))
      throw new Error(`Colonnade: no index can serve a ${use} on "${id}".`);
    return { column, field: { kind, ref: refOf(id), type: TEXT, dialect: postgres.engine } };
  }

  function index(id: string, use: string, parts: Sql[], method = 'btree'): string {
    const definition = sqlText(sql`on ${sql.table(table)} using ${sql.raw(method)} (${sql.join(parts)})`);
    // PostgreSQL cuts names at 63 bytes. The checksum also gives a changed definition a new name.
    const name = `${`${table}_${id}`.replace(/\W/g, '_').slice(0, 44)}_${use}_${checksum(definition)}`;
    return `create index if not exists "${name}" ${definition}`;
  }

  return [
    ...sort.flatMap((id) => {
      const { column, field } = find(id, 'sort');
      const key = sortExpression(column, field, { ctx, collation });
      return ['asc', 'desc'].map((way) =>
        index(id, way, [...leading, sql`(${key}) ${sql.raw(way)} nulls last`, ...rowId]),
      );
    }),
    ...filter.map((id) => {
      const { kind, ref } = find(id, 'filter').field;
      return index(id, 'filter', [...leading, kind === 'text' ? sql`(${asText(ref)})` : ref, ...rowId]);
    }),
    ...(search.length > 0 ? ['create extension if not exists pg_trgm'] : []),
    ...search.map((id) =>
      index(id, 'search', [sql`${folded(asText(find(id, 'search').field.ref))} gin_trgm_ops`], 'gin'),
    ),
  ];
}
