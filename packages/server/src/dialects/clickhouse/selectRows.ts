import { AliasNode, ExpressionWrapper, RawNode, SelectQueryNode, sql, type OperationNode } from 'kysely';
import { SqlSetupError } from '../../sql/errors';
import type { Sql } from '../../sql/Field';
import { sqlText } from './Compiler';

/** The base's parts, as pieces of a statement of ours. */
interface Merged {
  fields: Sql;
  tables: Sql;
  scope: Sql;
}

const PLAIN_CLAUSES = new Set(['kind', 'selections', 'from', 'joins', 'where']);

// An alias hides a column of the same name, even in the base's own conditions. A window would see only the rows that pass ours.
const KEEPS_APART = /\b([ckpvx]\d+|[nv]|over)\b/i;

const piece = (node: OperationNode): Sql => sql`${new ExpressionWrapper(node)}`;

function merge(from: Sql): Merged | undefined {
  let base: OperationNode | undefined = from.toOperationNode();
  while (base && RawNode.is(base)) base = base.parameters[0];
  if (!base || !SelectQueryNode.is(base) || !base.from) return undefined;
  // Fields are selected as c0, c1 and so on, which would stand in for such a column in the base's own conditions.
  const clash = /(?<![.\w`]|as )`?(c\d+)\b/.exec(sqlText(from))?.[1];
  if (clash)
    throw new SqlSetupError(
      `Colonnade: ClickHouse would take "${clash}" for one of our aliases. Name it with its table: 'table.${clash}'.`,
    );
  if (Object.entries(base).some(([clause, node]) => node && !PLAIN_CLAUSES.has(clause))) return undefined;
  const fields = (base.selections ?? []).flatMap(({ selection }) => (AliasNode.is(selection) ? [selection] : []));
  const tables = sql.join([base.from, ...(base.joins ?? [])].map(piece), sql` `);
  const scope = base.where ? piece(base.where.where) : sql`true`;
  const written = sqlText(sql.join([tables, scope, ...fields.map(({ node }) => piece(node))]));
  if (KEEPS_APART.test(written.replaceAll(/\{p\d+:/g, ''))) return undefined;
  return { fields: sql.join(fields.map(({ node, alias }) => sql`(${piece(node)}) as ${piece(alias)}`)), tables, scope };
}

const merged = new WeakMap<Sql, Merged | undefined>();

/**
 * Shards are sent only the innermost select, so over a subquery every row would travel before it was sorted or added
 * up. A plain base is therefore written into the statement itself. `named` are expressions, each with `as` and a name.
 */
export function selectRows(list: Sql, { from }: { from: Sql }, where: Sql, named: readonly Sql[] = []): Sql {
  if (!merged.has(from)) merged.set(from, merge(from));
  const base = merged.get(from);
  const names = [...(base ? [base.fields] : []), ...named];
  const head = sql`${names.length > 0 ? sql`with ${sql.join(names)} ` : sql``}select ${list}`;
  return base
    ? sql`${head} ${base.tables} where (${base.scope}) and ${where}`
    : sql`${head} from ${from} where ${where}`;
}
