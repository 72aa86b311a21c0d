import { join, relative } from 'node:path';
import { SyntaxKind, type Node } from 'typescript/ast';
import { isPropertyAssignment, isTypeReferenceNode } from 'typescript/ast/is';
import { API, SymbolFlags, TypeFormatFlags, type Checker, type Symbol, type Type } from 'typescript/sync';
import base from '../../tsconfig.base.json' with { type: 'json' };
import type { ApiItem, ApiMember } from './ApiItem.ts';

const root = join(import.meta.dirname, '../..');
const FORMAT = TypeFormatFlags.NoTruncation | TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const entries = Object.entries(base.compilerOptions.paths)
  .filter(([name]) => name.startsWith('colonnade') && !name.endsWith('.css'))
  .map(([name, files]) => ({ name, file: join(root, ...files) }))
  .toSorted((a, b) => a.name.localeCompare(b.name));

/**
 * Every public entry's exports, from the source. It asks the compiler, where scripts/reportApi.ts reads declarations,
 * because only the compiler knows which members `extends`, `Omit` and `ReturnType` leave.
 */
export function readApi(): ApiItem[] {
  const api = new API({ cwd: root });
  try {
    const [project] = api.createSnapshot({ openProjects: [join(root, 'tsconfig.build.json')] }).getProjects();
    if (!project) throw new Error('tsconfig.build.json could not be opened.');
    return new ApiReader(project.checker).read();
  } finally {
    api.close();
  }
}

class ApiReader {
  private readonly checker: Checker;
  /** Each symbol to describe, with the entries that export it. It grows as declarations name more types. */
  private readonly found = new Map<Symbol, string[]>();
  private readonly members = new Map<Symbol, ApiMember | undefined>();

  constructor(checker: Checker) {
    this.checker = checker;
  }

  read(): ApiItem[] {
    for (const { name, file } of entries) {
      const module = this.checker.getSymbolOfSourceFile(file);
      if (!module) throw new Error(`${file}, the source of ${name}, is not a module.`);
      for (const symbol of this.checker.getExportsOfModule(module)) this.add(symbol)?.push(name);
    }
    const items: ApiItem[] = [];
    for (const [symbol, exportedBy] of this.found) items.push(this.describe(symbol, exportedBy));
    return items;
  }

  private add(named: Symbol): string[] | undefined {
    const symbol = named.flags & SymbolFlags.Alias ? this.checker.getAliasedSymbol(named) : named;
    if (symbol.flags & SymbolFlags.TypeParameter || !ownDeclaration(symbol)) return undefined;
    if (!this.found.has(symbol)) this.found.set(symbol, []);
    return this.found.get(symbol);
  }

  private addTypesNamedIn(node: Node): void {
    if (node.kind === SyntaxKind.Block) return;
    const symbol = isTypeReferenceNode(node) && this.checker.getSymbolAtLocation(node.typeName);
    if (symbol) this.add(symbol);
    node.forEachChild((child) => this.addTypesNamedIn(child));
  }

  private describe(symbol: Symbol, exportedBy: string[]): ApiItem {
    const { checker } = this;
    const { name, flags } = symbol;
    const node = ownDeclaration(symbol)!;
    const item = (kind: ApiItem['kind'], signature: string, sections: [string, Type | undefined][] = []): ApiItem => ({
      name,
      kind,
      entries: exportedBy,
      doc: symbol.getDocumentationComment(checker),
      file: fileOf(node),
      signature: forReading(signature),
      sections: sections
        .map(([title, type]) => ({ title, members: type ? this.membersOf(type) : [] }))
        .filter(({ members }) => members.length > 0),
    });

    if (flags & (SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.TypeAlias)) {
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      if (flags & SymbolFlags.Class) {
        const constructors = checker.getTypeOfSymbol(symbol).getConstructSignatures();
        const lines = constructors.map((it) =>
          checker.signatureToString(it, undefined, FORMAT).replace('new ', `new ${name}`),
        );
        return item('class', lines.join('\n'), [['Members', type]]);
      }
      if (flags & SymbolFlags.TypeAlias) {
        this.addTypesNamedIn(node);
        return item('type', textOf(node).replace(/^export /, ''), [['Members', type]]);
      }
      const calls = type.getCallSignatures().map((it) => {
        const declaration = it.declaration?.resolve();
        if (declaration) this.addTypesNamedIn(declaration);
        return `\n  ${checker.signatureToString(it, undefined, FORMAT)}`;
      });
      return item('type', `interface ${checker.typeToString(type)}${calls.join('')}`, [['Members', type]]);
    }

    this.addTypesNamedIn(node);
    const type = checker.getTypeOfSymbol(symbol);
    const calls = type.getCallSignatures();
    const [call] = calls;
    if (!call) return item('constant', `const ${name}: ${checker.typeToString(type)}`);

    const signature = calls.map((it) => name + checker.signatureToString(it, undefined, FORMAT)).join('\n');
    const last = call.getParameters().at(-1);
    const lastType = last && checker.getTypeOfSymbol(last).getNonNullableType();
    if (/^[A-Z]/.test(name)) return item('component', signature, [['Props', lastType]]);

    const returned = call.getReturnType();
    const isOptions = /Options|Context|^\{/.test(lastType ? checker.typeToString(lastType) : '');
    return item(/^use[A-Z]/.test(name) ? 'hook' : 'function', signature, [
      ['Returns', returned],
      ['Options', isOptions ? lastType : undefined],
    ]);
  }

  /** Of a union, the members of all its cases. One is optional unless every case requires it. */
  private membersOf(type: Type): ApiMember[] {
    const cases = type.isUnionType() ? type.getTypes() : [type];
    const shapes = cases.filter((it) => it.isObjectType() || it.isIntersectionType());
    const all = shapes.flatMap((it) => it.getProperties().flatMap((symbol) => this.member(symbol) ?? []));
    return [...Map.groupBy(all, ({ name }) => name).values()]
      .map((same) => {
        const real = same.filter((it) => it.type !== 'never');
        const joined = (key: 'type' | 'doc', separator: string) =>
          [...new Set((real.length > 0 ? real : same).map((it) => it[key]))].filter(Boolean).join(separator);
        const optional = same.length < cases.length || same.some((it) => it.optional);
        return { ...same[0]!, type: joined('type', ' | '), doc: joined('doc', '\n\n'), optional };
      })
      .toSorted((a, b) => Number(a.optional) - Number(b.optional) || a.name.localeCompare(b.name));
  }

  private member(symbol: Symbol): ApiMember | undefined {
    if (!this.members.has(symbol)) this.members.set(symbol, this.readMember(symbol));
    return this.members.get(symbol);
  }

  private readMember(symbol: Symbol): ApiMember | undefined {
    const { checker } = this;
    const node = ownDeclaration(symbol);
    if (!node || /^(private |protected |#)/.test(textOf(node))) return undefined;
    if (symbol.getJsDocTags(checker).some(({ name }) => name === 'internal')) return undefined;
    this.addTypesNamedIn(node);

    // A type as it is written keeps its names, where the compiler would spell them out.
    const written = node.kind === SyntaxKind.PropertySignature && /^[^:]+:([^]*?)[;,]?$/.exec(textOf(node))?.[1];
    const type = written || checker.typeToString(checker.getTypeOfSymbol(symbol), undefined, FORMAT);
    const optional = Boolean(symbol.flags & SymbolFlags.Optional);
    return {
      name: symbol.name,
      type: forReading(optional ? type.replace(/\s+\| undefined$/, '') : type),
      optional,
      doc: [symbol.getDocumentationComment(checker), wordingOf(node)].filter(Boolean).join('\n\n'),
      file: fileOf(node),
    };
  }
}

/** Where Colonnade declares a symbol, if it does. */
function ownDeclaration(symbol: Symbol): Node | undefined {
  return symbol.declarations
    .find(({ path }) => /\/packages\/\w+\/src\//.test(path) && !path.includes('/node_modules/'))
    ?.resolve();
}

/** A message is described by its English. */
function wordingOf(node: Node): string | undefined {
  if (!isPropertyAssignment(node) || !/messages\.ts$/i.test(fileOf(node))) return undefined;
  return `In English: \`${node.initializer.getText().replaceAll(/\s+/g, ' ')}\``;
}

const fileOf = (node: Node) => relative(root, node.getSourceFile().fileName).replaceAll('\\', '/');

/** A declaration's text, without the indent that it had in its file. */
function textOf(node: Node): string {
  const text = node.getText();
  const [, indent = ''] = /\n( *)[}\])>].*$/.exec(text) ?? [];
  return text.replaceAll(`\n${indent}`, '\n');
}

/** A type without what only the compiler needs, and with a union on one line. */
function forReading(type: string): string {
  const plain = type.replaceAll(/NoInfer<((?:[^<>]|<[^<>]*>)*)>/g, '$1').replace(/^\s*\| /, '');
  return plain.replaceAll(/\n *\| /g, ' | ').trim();
}
