import { formatHeader, type Column } from '@colonnade/columns';
import { columnsById, isSortable, isUsedIn, operandSpan, unknownName } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { decodeQuery, type Op, type Query } from '@colonnade/query';
import { filterName, OPS, OWN_PARAMS, translateServer, splitList } from '@colonnade/query/internal';
import type { HandlerLimits } from './HandlerOptions';
import { echo, Refusal } from './Refusal';

interface Rules {
  ctx: ResolvedContext;
  limits: HandlerLimits;
  /** The app's own parameters. */
  foreign: readonly string[];
}

const mistake = (text: string) => new Refusal(400, `Colonnade: ${text}.`);
const unknown = (where: string, name: string, expected: string, known: Iterable<string>) =>
  new Refusal(400, unknownName(where, echo(name), expected, known).message);

/** The column that a request names. */
export function namedColumn<Row>(byId: ReadonlyMap<string, Column<Row>>, id: string, where: string): Column<Row> {
  const column = byId.get(id);
  if (!column) throw unknown(where, id, 'a column', byId.keys());
  return column;
}

/** Reads a query strictly. What `decodeQuery` would drop from a stale link would here give the wrong rows in silence. */
export function readQuery<Row>(columns: readonly Column<Row>[], given: URLSearchParams, rules: Rules): Query {
  const { ctx, limits, foreign } = rules;
  const byId = columnsById(columns);
  const params = new URLSearchParams([...given].filter(([name]) => !foreign.includes(name)));
  const seen = new Set<string>();
  let filters = 0;

  for (const [name, text] of params) {
    const filter = filterName(name);
    const dot = name.lastIndexOf('.');
    if (filter) {
      if (++filters > limits.filters) {
        throw new Refusal(400, translateServer('serverTooManyFilters', ctx, { limit: limits.filters }));
      }
      checkFilter(namedColumn(byId, filter.id, 'a filter names'), filter.op, text, rules);
    } else if (OWN_PARAMS.includes(name)) {
      if (seen.has(name)) throw mistake(`${name} is given twice`);
      seen.add(name);
      checkParam(byId, name, text, rules);
    } else if (dot > 0 && byId.has(name.slice(0, dot))) {
      throw unknown(`the filter on "${name.slice(0, dot)}" uses`, name.slice(dot + 1), 'an operator', OPS);
    } else if (name.startsWith('_')) throw unknown('the request has', name, 'a parameter', OWN_PARAMS);
  }

  const query = decodeQuery(columns, params);
  if ((query.filters?.length ?? 0) < filters) throw mistake('a filter does not suit its column');
  return query;
}

function checkParam<Row>(byId: ReadonlyMap<string, Column<Row>>, name: string, text: string, rules: Rules): void {
  const { pageSize } = rules.limits;
  const checkIds = (ids: string[], fault: string, serves: (column: Column<Row>) => unknown) => {
    const unfit = ids.find((id) => !serves(namedColumn(byId, id, `${name} lists`)));
    if (unfit !== undefined) throw mistake(`${name} lists "${unfit}", which ${fault}`);
  };
  if (text.includes('\0')) throw mistake(`${name} holds a NUL character`);

  if (name === 'q') checkLength(text, rules);
  else if (name === 'offset' || name === 'limit') {
    if (!/^\d{1,15}$/.test(text)) throw mistake(`${name} must be a whole number from 0, not "${echo(text)}"`);
    if (name === 'limit' && Number(text) > pageSize) throw mistake(`limit is ${text}, and may be at most ${pageSize}`);
  } else if (name === 'sort') {
    const ids = splitList(text).map((item) => item.replace(/^[+-]/, ''));
    checkIds(ids, 'cannot be sorted', isSortable);
  } else if (name === '_searchIn') checkIds(splitList(text), 'is unknown', () => true);
  else if (name === '_totals') checkIds(splitList(text), 'has no total', ({ total }) => total);
  else if (name === '_counts') checkIds(splitList(text), 'cannot be filtered', (column) => isUsedIn(column, 'filter'));
  else if (name === '_partial' && text !== 'true' && text !== 'false') throw mistake('_partial must be true or false');
}

function checkLength(text: string, { ctx, limits: { searchLength: limit } }: Rules): void {
  if (text.length > limit) throw new Refusal(400, translateServer('serverSearchTooLong', ctx, { limit }));
}

function checkFilter<Row>(column: Column<Row>, op: Op, text: string, rules: Rules): void {
  const { ctx, limits } = rules;
  const header = formatHeader(column, ctx);
  const unfit = (value: string) =>
    new Refusal(400, translateServer('serverBadFilterValue', ctx, { header, value: echo(value) }));
  if (!isUsedIn(column, 'filter')) throw mistake(`a filter names "${column.id}", which cannot be filtered`);
  if (text.includes('\0')) throw unfit(text);
  if (op === 'empty' || op === 'notEmpty') return;
  if (op === 'contains' || op === 'startsWith') return checkLength(text, rules);

  const operands = op === 'eq' || op === 'ne' ? [text] : splitList(text);
  if (operands.length > limits.listLength) {
    throw new Refusal(400, translateServer('serverListTooLong', ctx, { header, limit: limits.listLength }));
  }
  if (op === 'between' && operands.length !== 2) {
    throw mistake(`the between filter on "${column.id}" needs from,to. Either may be empty`);
  }
  const type = column.type.item ?? column.type;
  // Rows may hold a code that their enum lacks, and a table offers those among the options.
  if (type.kind === 'code' && op !== 'between') return;
  const codes = type.choices?.(ctx).map(({ value }) => String(value));
  const fits = (operand: string) =>
    codes ? codes.includes(operand) : operandSpan(type, operand, ctx) || isNumberOf(operand);
  const isNumberOf = (operand: string) =>
    Number.isFinite(Number(operand)) && operandSpan(type, Number(operand), ctx) && String(Number(operand)) === operand;
  const stray = operands.find((operand) => operand !== '' && !fits(operand));
  if (stray !== undefined) throw unfit(stray);
}
