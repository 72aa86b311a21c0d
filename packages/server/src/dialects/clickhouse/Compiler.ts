import {
  createQueryId,
  DefaultQueryCompiler,
  type OperationNode,
  type QueryId,
  type RootOperationNode,
  sql,
} from 'kysely';
import { hexOf } from '../texts';

const escaped = (text: string, quote: string) =>
  text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`).replaceAll('\0', '\\0');

export const quoteName = (name: string) => `\`${escaped(name, '`')}\``;

function typeOf(value: unknown): string {
  if (value === null || value === undefined) return 'Nullable(Nothing)';
  if (typeof value === 'string') return 'String';
  if (typeof value === 'boolean') return 'Bool';
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 'Int64' : 'Float64';
  if (typeof value === 'bigint') return BigInt.asIntN(64, value) === value ? 'Int64' : 'Int256';
  if (value instanceof Date) return "DateTime64(3, 'UTC')";
  if (Array.isArray(value)) {
    const types = new Set(value.map(typeOf));
    if (types.has('Float64')) types.delete('Int64');
    if (types.size <= 1) return `Array(${[...types][0] ?? 'String'})`;
  }
  throw new TypeError(
    'Colonnade: a ClickHouse parameter must be text, a number, a flag, a Date, null or a list of one of those.',
  );
}

const hasNul = (value: unknown) => typeof value === 'string' && value.includes('\0');

/** Writes ClickHouse's names, strings and typed parameters: `{p1:String}`. */
export class Compiler extends DefaultQueryCompiler {
  // A value is sent once, so that two uses of an expression are the same to `group by`.
  private readonly places = new Map<unknown, number>();

  override compileQuery(node: RootOperationNode, queryId: QueryId) {
    this.places.clear();
    return super.compileQuery(node, queryId);
  }

  protected override appendValue(value: unknown): void {
    // The client does not escape a NUL.
    if (typeof value === 'string' && hasNul(value)) this.append(`unhex(${this.placeholder(hexOf(value))})`);
    else if (Array.isArray(value) && value.some(hasNul))
      this.append(`arrayMap(unhex, ${this.placeholder(value.map(hexOf))})`);
    // The client would send a Date as seconds, which are misread near 1970.
    else if (value instanceof Date) this.append(this.placeholder(value.toISOString().slice(0, -1), typeOf(value)));
    else this.append(this.placeholder(typeof value === 'bigint' ? String(value) : value, typeOf(value)));
  }

  private placeholder(value: unknown, type = typeOf(value)): string {
    if (!this.places.has(value)) {
      this.addParameter(value);
      this.places.set(value, this.numParameters);
    }
    return `{p${this.places.get(value)}:${type}}`;
  }

  protected override getLeftIdentifierWrapper = () => '`';
  protected override getRightIdentifierWrapper = () => '`';
  protected override sanitizeIdentifier = (name: string) => escaped(name, '`');
  protected override sanitizeStringLiteral = (text: string) => escaped(text, "'");
}

export const sqlText = (piece: { toOperationNode(): OperationNode }): string =>
  new Compiler().compileQuery(sql`${piece}`.toOperationNode(), createQueryId()).sql;
