// Turns the API report into a program that holds each later build to every member of the released types.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, type Recorded } from './Release.ts';

// An app reads these, so they may gain members, but no member may widen.
const READ =
  `BulkTarget CellProps Column ColumnBuilder DataTableState EditorProps Enum HttpSource ImportIssue ImportResult
  InferredRows SqlSource TanStackColumn TanStackColumnGroup UrlQuery ValidationIssue ValueType`.split(/\s+/);

// An app reads and writes these, so they may only gain optional members.
const READ_AND_WRITTEN = `Align ChangeIssue ChangeSet Context Density EnumMember EnumOption EnumValue FieldChange Filter
  Layout Message Op ParseResult Query QueryResult ResolvedContext RowId RowSelection RowSource SaveIssue Side Sort
  SourceOptions SourceReply Total ValueCount`.split(/\s+/);

// An app only writes every other type, so a member may widen, but none may narrow or become required.

// The compiler cannot compare these with a copy. A release's calls.tsx and messages.ts use them instead.
const USED_BY_HAND = ['ColumnBuilder', 'Messages'];

const TYPE_ARGUMENTS: Record<string, string> = {
  Row: 'Order',
  C: '(typeof columns)[number]',
  Id: "'number' | 'supplier.name'",
  IdPath: "'supplier.name'",
  Value: "'N' | 'A'",
  Format: 'string',
};

interface Declaration {
  name: string;
  kind: string;
  text: string;
  /** Where it is exported, if it is. */
  entry?: string;
}

function declarationsOf(entry: string): Declaration[] {
  const report = readFileSync(join(root, 'api', `${entry.replaceAll('/', '-')}.api.md`), 'utf8');
  return [...report.matchAll(/^(export )?((interface|type|function|const|class) (\w+).*(?:\n.+)*)/gm)].map(
    ([, isExported, text = '', kind = '', name = '']) => ({ name, kind, text, ...(isExported && { entry }) }),
  );
}

const isType = ({ kind }: Declaration) => kind === 'interface' || kind === 'type';

export function exportsOf(entry: string): Recorded['names']['entries'][string] {
  const exported = declarationsOf(entry).filter((each) => each.entry);
  const names = (declarations: Declaration[]) => [...new Set(declarations.map(({ name }) => name))];
  return { values: names(exported.filter((each) => !isType(each))), types: names(exported.filter(isType)) };
}

/** Such as `<Order, 'N' | 'A'>`, or nothing where a type parameter has no sample. */
function typeArguments({ name, text }: Declaration): string {
  let head = text
    .slice(text.indexOf(name) + name.length)
    .split('\n')[0]!
    .replaceAll('=>', '');
  if (!head.startsWith('<')) return '';
  head = head.slice(1);
  while (/<[^<>]*>/.test(head)) head = head.replaceAll(/<[^<>]*>/g, '');
  const parameters = head.split('>')[0]!.split(', ');
  const samples = parameters.map((parameter) => TYPE_ARGUMENTS[/^(?:const )?(\w+)/.exec(parameter)![1]!]);
  return samples.includes(undefined) ? '' : `<${samples.join(', ')}>`;
}

function checksOf(declaration: Declaration, isOverloaded: boolean): string {
  const { name } = declaration;
  const typeOf = (prefix: string) =>
    `${isType(declaration) ? '' : 'typeof '}${prefix}${name}${isOverloaded ? '' : typeArguments(declaration)}`;
  const [was, now] = [typeOf('Released'), typeOf('')];
  const isWritten = isType(declaration) && !READ.includes(name);
  const isRead = !isWritten || READ_AND_WRITTEN.includes(name);
  return [
    `type ${name}IsWhole = None<Lost<${was}, ${now}>>;`,
    ...(isRead ? [`const read${name} = (now: ${now}): ${was} => now;`] : []),
    ...(isWritten ? [`const write${name} = (was: ${was}): ${now} => was;`] : []),
  ].join('\n');
}

export function typesProgram(entries: string[]): string {
  const all = entries.flatMap(declarationsOf);
  // A name is in the report of every entry that refers to it. One entry's copy will do.
  const byName = new Map(
    [...Map.groupBy(all, ({ name }) => name)].map(([name, copies]) => {
      const first = copies.find(({ entry }) => entry) ?? copies[0]!;
      return [name, first.entry ? copies.filter(({ entry }) => entry === first.entry) : [first]];
    }),
  );
  const exported = [...byName.values()].map(([first]) => first!).filter(({ entry }) => entry);
  const checked = exported.filter(({ name }) => !USED_BY_HAND.includes(name));

  const needed = new Set(checked.flatMap(({ name }) => byName.get(name)!));
  for (const { text } of needed) {
    for (const [word] of text.matchAll(/\w+/g)) {
      const [helper] = byName.get(word) ?? [];
      if (helper && !helper.entry) needed.add(helper);
    }
  }

  const imports = [...Map.groupBy(exported, ({ entry }) => entry)].map(
    ([entry, names]) => `import type { ${names.map(({ name }) => name).join(', ')} } from '${entry}';`,
  );
  const copies = [...needed].map(
    ({ name, text, entry }) => `declare ${entry ? text.replace(name, `Released${name}`) : text}`,
  );
  const checks = checked.map((each) => checksOf(each, byName.get(each.name)!.length > 1));

  return `// Each export as it was released, beside the same name in the build under test. Written by record.ts.
import type { StandardSchemaV1, StandardTypedV1 } from '@standard-schema/spec';
import type { Expression, Kysely, SelectQueryBuilder } from 'kysely';
import type { CSSProperties, JSX, ReactElement, ReactNode, RefAttributes, TableHTMLAttributes } from 'react';
import type { Lost, None } from '../Lost.ts';
import type { columns, Order } from './app.ts';
${imports.join('\n')}

${copies.join('\n')}

${checks.join('\n')}
`;
}
