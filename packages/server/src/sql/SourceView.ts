import type { Column } from '@colonnade/columns';
import { columnsById, fromScalar, unknownName } from '@colonnade/columns/internal';
import { ownEntry } from '@colonnade/formatters/internal';
import { ExpressionWrapper, sql, type SelectQueryBuilder, type SelectQueryNode } from 'kysely';
import { baseNames, nameOf, type Origin } from './baseNames';
import type { Field, Sql } from './Field';
import { quoteName } from './postgres/dialect';
import { rowBuilder, type TextRow } from './rowBuilder';
import type { SqlSourceOptions } from './SqlSourceOptions';
import { valueReader } from './valueReader';

export type BaseQuery = SelectQueryBuilder<Record<string, Record<string, unknown>>, string, TextRow>;

export const isInDatabase = <Row>({ id, accessor }: Column<Row>, options: SqlSourceOptions) =>
  (ownEntry(options.sql, id) ?? !accessor) !== false;

/**
 * The app's query as a table of the declared fields. Statements select from it as a subquery, so nothing that they add
 * can loosen its conditions. The planner flattens it, and indexes apply.
 */
export class SourceView<Row> {
  readonly fields = new Map<string, Field & Origin>();
  /** By column id, the field that holds the row's currency. */
  readonly units = new Map<string, Field>();
  readonly id: Field;
  /** What the base calls its first table. */
  readonly table: string | undefined;
  readonly from: Sql;
  readonly toRow: (record: TextRow) => Row;
  private readonly select: Sql;

  constructor(base: BaseQuery, columns: readonly Column<Row>[], options: SqlSourceOptions) {
    const byId = columnsById(columns);
    const node = base.toOperationNode();
    // A select list that decides which rows there are has to stay as it is.
    const isClosed = !!node.selections && !!(node.setOperations ?? node.frontModifiers?.length);
    const originOf = baseNames(isClosed ? outputsOf(node) : node, options);

    const add = (id: string) => {
      const known = this.fields.get(id);
      if (known) return known;
      const column = byId.get(id);
      const kind = column?.type.kind ?? 'opaque';
      const alias = `c${this.fields.size}`;
      const readScalar = valueReader(kind, column?.enum);
      // An accessor makes its own value of the field.
      const read =
        column?.type.fromScalar && !column.accessor
          ? (text: string) => fromScalar(column.type, readScalar(text))
          : readScalar;
      const field = { id, kind, alias, ref: sql.raw(`scope.${alias}`), read, ...originOf(id) };
      this.fields.set(id, field);
      return field;
    };
    const served = columns.filter((column) => isInDatabase(column, options));
    for (const { id } of served) add(id);
    this.id = add(options.rowId ?? 'id');
    for (const id of options.fields ?? []) add(id);
    for (const column of served) {
      if (column.type.unit)
        this.units.set(column.id, add(ownEntry(options.currency, column.id) ?? currencyPath(column)));
    }
    for (const id of Object.keys(options.sql ?? {})) {
      if (!byId.has(id) && !this.fields.has(id)) throw unknownName('sql maps', id, 'a column', byId.keys());
    }

    const fields = [...this.fields.values()];
    const list = fields.map(({ expression, alias }) => sql`${expression}`.as(sql.raw(alias)));
    const needsOrder = !!(node.limit ?? node.offset ?? node.fetch ?? node.distinctOn);
    const bare = needsOrder ? base : base.clearOrderBy();
    // Its `group by` and `order by` may name what it selects.
    const kept = needsOrder || node.groupBy ? bare : bare.clearSelect();
    // Built once, so that the base's plugins see the app's names and no others.
    this.select = isClosed
      ? sql`(select ${sql.join(list)} from ${new ExpressionWrapper(node)} as base)`
      : sql`${new ExpressionWrapper(kept.select(list).toOperationNode())}`;
    this.from = sql`${this.select} as scope`;
    this.table = nameOf(node.from?.froms[0]);
    this.toRow = rowBuilder(fields);
    this.locking = () => {
      if (isClosed || !this.table) throw new Error('Colonnade: the rows of a union or a distinct cannot be locked.');
      const locked = kept.select(list).modifyEnd(sql.raw(`for update of ${quoteName(this.table)}`));
      return sql`${new ExpressionWrapper(locked.toOperationNode())} as scope`;
    };
  }

  /** As `from`, but it locks the rows of the first table that the statement keeps. */
  readonly locking: () => Sql;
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
