import type { Dialect } from '../dialects/Dialect';
import type { Column } from '@colonnade/columns';
import { columnsById, rowIdFields, unknownName } from '@colonnade/columns/internal';
import { ownEntry } from '@colonnade/formatters/internal';
import { AliasNode, ExpressionWrapper, sql, type SelectQueryBuilder, type SelectQueryNode } from 'kysely';
import { baseNames, nameOf, type Origin } from './baseNames';
import type { Sql } from './Field';
import type { TextRow } from './rowBuilder';
import type { SqlSourceOptions } from './SqlSourceOptions';

export type BaseQuery = SelectQueryBuilder<Record<string, Record<string, unknown>>, string, TextRow>;

export const isInDatabase = <Row>({ id, accessor }: Column<Row>, options: SqlSourceOptions) =>
  (ownEntry(options.sql, id) ?? !accessor) !== false;

/** One value of a row, before the database has said what it is. */
export interface DeclaredField<Row> extends Origin {
  id: string;
  alias: string;
  column: Column<Row> | undefined;
}

/**
 * The app's query as a table of the declared fields. Statements select from it as a subquery, so nothing that they add
 * can loosen its conditions. The planner flattens it, and indexes apply.
 */
export class SourceQuery<Row> {
  readonly fields = new Map<string, DeclaredField<Row>>();
  /** By column id, the id of the field that holds the row's currency. */
  readonly units = new Map<string, string>();
  /** The ids of the fields that make up a row's id. */
  readonly key: readonly string[];
  /** What the base calls its first table. */
  readonly table: string | undefined;
  /** That table's own name, which may be a view's. */
  readonly relation: string | undefined;
  readonly isGrouped: boolean;
  readonly from: Sql;
  /** The names of the fields in `from`, in their order. */
  readonly aliases: readonly string[];

  constructor(base: BaseQuery, columns: readonly Column<Row>[], options: SqlSourceOptions, dialect: Dialect) {
    const byId = columnsById(columns);
    const node = base.toOperationNode();
    // A select list that decides which rows there are has to stay as it is.
    const isClosed = !!node.selections && !!(node.setOperations ?? node.frontModifiers?.length);
    const needsOrder = !!(node.limit ?? node.offset ?? node.fetch ?? node.distinctOn);
    // Its `group by` and `order by` may name what it selects.
    const keepsSelect = needsOrder || !!node.groupBy;
    const originOf = baseNames(
      isClosed ? outputsOf(node) : node,
      options,
      dialect,
      keepsSelect && !!dialect.aliasesHideColumns,
    );

    const add = (id: string) => {
      const alias = `c${this.fields.size}`;
      if (!this.fields.has(id)) this.fields.set(id, { id, alias, column: byId.get(id), ...originOf(id) });
      return id;
    };
    const served = columns.filter((column) => isInDatabase(column, options));
    for (const { id } of served) add(id);
    this.key = rowIdFields(options.rowId).map(add);
    for (const id of options.fields ?? []) add(id);
    for (const column of served) {
      if (column.type.unit)
        this.units.set(column.id, add(ownEntry(options.currency, column.id) ?? currencyPath(column)));
    }
    for (const { labelAt } of served) if (labelAt) add(labelAt);
    for (const id of Object.keys(options.sql ?? {})) {
      if (!byId.has(id) && !this.fields.has(id)) throw unknownName('sql maps', id, 'a column', byId.keys());
    }

    const fields = [...this.fields.values()];
    const list = fields.map(({ expression, alias }) => sql`${expression}`.as(sql.raw(alias)));
    const bare = needsOrder ? base : base.clearOrderBy();
    const kept = keepsSelect ? bare : bare.clearSelect();
    // Built once, so that the base's plugins see the app's names and no others.
    const select = isClosed
      ? sql`(select ${sql.join(list)} from ${new ExpressionWrapper(node)} as base)`
      : sql`${new ExpressionWrapper(kept.select(list).toOperationNode())}`;
    this.from = sql`${select} as scope`;
    const first = node.from?.froms[0];
    this.table = nameOf(first);
    this.relation = nameOf(first && AliasNode.is(first) ? first.node : first);
    this.aliases = fields.map(({ alias }) => alias);
    this.isGrouped = !!node.groupBy;
  }
}

/** A query that selects, by their bare names, what another gives. */
function outputsOf({ kind, selections = [] }: SelectQueryNode): SelectQueryNode {
  return {
    kind,
    selections: selections.flatMap((each) => {
      const name = nameOf(each.selection);
      if (name === undefined) return [];
      return [{ ...each, selection: sql.id(name).as(name).toOperationNode() }];
    }),
  };
}

/** The field that a column's `currency` function returns, found by handing it a row that notes what is read. */
function currencyPath<Row>({ id, currency }: Column<Row>): string {
  const read: string[] = [];
  let last: object;
  const spy = (path: string[]): object =>
    (last = new Proxy(
      {},
      {
        get(_, key) {
          const deeper = [...path, String(key)];
          read.push(deeper.join('.'));
          return spy(deeper);
        },
      },
    ));
  try {
    // The spy stands in for any row.
    const result: unknown = typeof currency === 'function' && currency(spy([]) as Row);
    const path = read.at(-1);
    if (result === last! && path && read.every((step) => `${path}.`.startsWith(`${step}.`))) return path;
  } catch {
    // It does more than read, which the error below explains.
  }
  throw new Error(
    `Colonnade: the currency of "${id}" is not simply a field of the row. ` +
      `Name the field that holds its code: currency: { ${JSON.stringify(id)}: 'currencyCode' }.`,
  );
}
