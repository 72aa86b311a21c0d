import type { Dialect } from '../dialects/Dialect';
import { ownEntry } from '@colonnade/formatters/internal';
import {
  AliasNode,
  ColumnNode,
  ExpressionWrapper,
  IdentifierNode,
  ReferenceNode,
  SelectAllNode,
  sql,
  TableNode,
  type Expression,
  type OperationNode,
  type SelectQueryNode,
} from 'kysely';
import type { SqlSourceOptions } from './SqlSourceOptions';

/** Where a field comes from. `name` is set when that is a plain column of the base's first table. */
export interface Origin {
  expression: Expression<unknown>;
  name: string | undefined;
}

const snakeCase = (id: string) =>
  id
    .replace(/([\p{Ll}\d])(\p{Lu})/gu, '$1_$2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1_$2')
    .replaceAll('.', '_')
    .toLowerCase();

export const conventionalName = (id: string, { naming }: SqlSourceOptions) =>
  naming === 'asWritten' ? id : snakeCase(id);

/** The name by which a statement refers to a table or to a selected value. */
export function nameOf(node: OperationNode | undefined): string | undefined {
  if (!node) return undefined;
  if (AliasNode.is(node)) return nameOf(node.alias);
  if (TableNode.is(node)) return node.table.identifier.name;
  if (ReferenceNode.is(node) || ColumnNode.is(node)) return nameOf(node.column);
  return IdentifierNode.is(node) ? node.name : undefined;
}

/** Makes the function that finds a field in a base query. With `byAlias`, an expression that it selects is not written again. */
export function baseNames(
  base: SelectQueryNode,
  options: SqlSourceOptions,
  dialect: Dialect,
  byAlias: boolean,
): (id: string) => Origin {
  // Kysely's CamelCasePlugin would garble a name with spaces, but leaves raw text alone.
  const identifier = (name: string) => (/\s/.test(name) ? sql.raw(dialect.quoteName(name)) : sql.id(name));

  const tables = [...(base.from?.froms ?? []), ...(base.joins ?? []).map(({ table }) => table)].map(nameOf);
  const [main] = tables;
  const selections = (base.selections ?? []).map(({ selection }) => selection);
  const selected = new Map(selections.map((node) => [nameOf(node), AliasNode.is(node) ? node.node : node]));
  const starred = selections.flatMap((node) =>
    ReferenceNode.is(node) && SelectAllNode.is(node.column) ? [nameOf(node.table)] : [],
  );
  // Joined tables share names such as `id`, so a bare one has to belong somewhere.
  const home = tables.length < 2 || starred.length > 1 ? undefined : (starred[0] ?? main);

  const at = (table: string | undefined, name: string): Origin => ({
    expression: table ? sql`${identifier(table)}.${identifier(name)}` : identifier(name),
    name: (table ?? main) === main ? name : undefined,
  });

  function amongSelected(...names: string[]): Origin | undefined {
    const alias = names.find((name) => selected.has(name));
    if (alias === undefined) return undefined;
    const node = selected.get(alias)!;
    if (ReferenceNode.is(node)) return at(nameOf(node.table), nameOf(node)!);
    return { expression: byAlias ? identifier(alias) : new ExpressionWrapper(node), name: undefined };
  }

  return (id) => {
    const given = ownEntry(options.sql, id);
    if (typeof given === 'object') return { expression: given, name: undefined };
    if (given) {
      const [name = '', table] = given.split('.').toReversed();
      const isQualified = table !== undefined && (tables.includes(table) || tables.includes(snakeCase(table)));
      return isQualified ? at(table, name) : (amongSelected(given, snakeCase(given)) ?? at(home, given));
    }
    const name = conventionalName(id, options);
    const camelCase = id.replace(/\.(.)/gu, (_, letter: string) => letter.toUpperCase());
    const found = amongSelected(id, name, camelCase, snakeCase(id));
    if (found) return found;
    const [head = '', ...rest] = id.split('.');
    if (rest.length === 0) return at(home, name);
    const table = conventionalName(head, options);
    return tables.includes(table) ? at(table, conventionalName(rest.join('.'), options)) : at(undefined, name);
  };
}
