import type { Tables } from '../dialects/Saving';
import type { ResolvedContext } from '@colonnade/formatters';
import { MOST_PIVOT_COLUMNS, PivotTooWide, sentRow, translateServer } from '@colonnade/query/internal';
import { saveChanges } from '../saves/saveChanges';
import { referencesForExport } from '../sql/boundReferences';
import { OutsideEncoding, UnservedColumnError } from '../sql/errors';
import { savingOf, type SqlSource } from '../sql/sqlSource';
import { exportReply, type ExportedRows } from './exportReply';
import { DEFAULT_LIMITS, type HandlerLimits, type HandlerOptions, type HandlerSource } from './HandlerOptions';
import { readAction } from './readAction';
import { readBody } from './readBody';
import { readChanges } from './readChanges';
import { readContext } from './readContext';
import { readQuery } from './readQuery';
import { Refusal } from './Refusal';
import { jsonReply, ownReply } from './replies';
import { withServedChecked } from './servedParts';
import { askInTransaction, checkTransaction, readInTransaction, type RequestTransaction } from './transaction';

const QUERY_BODY_BYTES = 1_048_576;
const METHODS = ['GET', 'HEAD', 'POST'];
// By convention, "the client has gone". Only a log will see it.
const CLIENT_GONE = 499;

/**
 * Serves a table's queries, exports and saves at one path. `httpSource` is its client.
 *
 * An export is streamed a batch at a time, as fast as the client reads, and stops when the client leaves. A failure
 * midway breaks the connection, so the download fails instead of ending early. An export's query must fit in a URL.
 *
 * An export of groups has at most 10,000 groups over all levels. Past that the reply is a 413, or the download breaks
 * off if the source gives no `groupCount`.
 */
export function createHandler<Row>(options: HandlerOptions<Row>): (request: Request) => Promise<Response> {
  const { messages, fileName, params: foreign = [], origins = [], onError = (error) => console.error(error) } = options;
  const limits = readLimits(options.limits);
  // An engine that only reads is refused now, and not at a user's first save.
  if (options.save && 'dialect' in options.source) savingOf(options.source.dialect);

  function report(error: unknown, request: Request): void {
    // A logger that fails must not take the reply, or the process, with it.
    (async () => onError(error, request))().catch((failure: unknown) => console.error(error, failure));
  }

  async function sourceFor(request: Request): Promise<HandlerSource<Row>> {
    const { source: given } = options;
    const source = 'columns' in given ? given : await given(request);
    if (source instanceof Response) throw source;
    if (typeof source === 'function' && Array.isArray(source.columns)) return withServedChecked(source);
    throw new TypeError('Colonnade: source must be a sqlSource, or a RowSource that has its columns, or give one.');
  }

  async function transactionFor(request: Request): Promise<RequestTransaction | undefined> {
    const { transaction: given } = options;
    if (!given) return undefined;
    const transaction = typeof given === 'function' ? await given(request) : given;
    if (transaction instanceof Response) throw transaction;
    return checkTransaction(transaction);
  }

  async function save(
    request: Request,
    source: HandlerSource<Row>,
    ctx: ResolvedContext,
    transaction?: RequestTransaction,
  ) {
    const settings = typeof options.save === 'function' ? await options.save(request) : options.save;
    if (settings instanceof Response) throw settings;
    if (!settings) throw new Refusal(403, translateServer('serverSavesOff', ctx));
    const changes = readChanges<Row>(await readBody(request, limits.bodyBytes, ctx), limits.changes, ctx);
    await saveChanges(inSql(source, 'save'), changes, settings, ctx, transaction);
    return jsonReply(200, { saved: true });
  }

  async function answer(request: Request, { searchParams: params, pathname }: URL, ctx: ResolvedContext) {
    const action = request.method === 'POST' ? readAction(request, origins) : undefined;
    // Before anything that could tell a stranger what the columns are, or make the server read a body.
    const source = await sourceFor(request);
    // It is opened only after the app's functions and the body, so that it holds no connection while they need one.
    const transaction = await transactionFor(request);
    if (action === 'save') return save(request, source, ctx, transaction);

    const all = action ? new URLSearchParams([...params, ...(await postedQuery(request, limits, ctx))]) : params;
    const query = readQuery(source.columns, all, { ctx, limits, foreign });
    if (all.has('_export')) {
      const name = typeof fileName === 'function' ? fileName(request) : (fileName ?? lastPart(pathname));
      const onFailure = (error: unknown) => report(error, request);
      let trx: Tables | undefined;
      const rows: ExportedRows<Row> = {
        columns: source.columns,
        labelled: (columns) =>
          referencesForExport(columns, (dialect) =>
            'dialect' in source && source.dialect === dialect ? trx : undefined,
          ),
        query,
        async *read(reader) {
          if (!transaction) return yield* reader(source);
          yield* readInTransaction(transaction, inSql(source, 'transaction'), reader, (opened) => (trx = opened));
        },
        endsWithRequest: async () => !transaction && 'isInTransaction' in source && source.isInTransaction(),
      };
      return exportReply(rows, { request, params: all, fileName: name, ctx, report: onFailure });
    }
    const { locale, timeZone } = ctx;
    const isPivotLevel = query.pivotBy && (query.groupBy?.length ?? 0) > (query.inGroup?.length ?? 0);
    const limit = Math.min(query.limit ?? limits.pageSize, isPivotLevel ? limits.pivotGroups : Infinity);
    const asked = [
      { ...query, limit },
      { locale, timeZone, signal: request.signal },
    ] as const;
    const reply = await (transaction
      ? askInTransaction(transaction, inSql(source, 'transaction'), ...asked)
      : source(...asked));
    if (reply.pivot && reply.pivot.length > limits.pivotColumns) throw new PivotTooWide(ctx);
    return jsonReply(200, { ...reply, rows: reply.rows.map((row) => sentRow(source.columns, row, ctx)) });
  }

  return async (request) => {
    let ctx: ResolvedContext | undefined;
    try {
      if (!METHODS.includes(request.method)) {
        const message = `Colonnade: ${request.method} is not served here. Use GET or POST.`;
        return jsonReply(405, { message }, { allow: METHODS.join(', ') });
      }
      const url = new URL(request.url);
      ctx = readContext(url.searchParams);
      ctx = { ...ctx, messages: typeof messages === 'function' ? await messages(ctx.locale) : messages };
      return await answer(request, url, ctx);
    } catch (error) {
      if (error instanceof Response) return ownReply(error);
      if (error instanceof Refusal) return jsonReply(error.status, { message: error.message, issues: error.issues });
      if (error instanceof UnservedColumnError) return jsonReply(400, { message: error.message });
      // Worded again, since a source knows neither the handler's messages nor its limit.
      if (error instanceof PivotTooWide)
        return jsonReply(400, { message: new PivotTooWide(ctx ?? {}, limits.pivotColumns).message });
      if (error instanceof OutsideEncoding)
        return jsonReply(400, { message: "Colonnade: a filter has a character that the database's encoding lacks." });
      const isGone = request.signal.aborted && (error === request.signal.reason || isAbort(error));
      if (!isGone) report(error, request);
      return jsonReply(isGone ? CLIENT_GONE : 500, { message: translateServer('serverFailed', ctx) });
    }
  };
}

function inSql<Row>(source: HandlerSource<Row>, option: string): SqlSource<Row> {
  if ('within' in source) return source;
  throw new TypeError(`Colonnade: ${option} needs a source made by sqlSource.`);
}

const isAbort = (error: unknown) =>
  error instanceof Error && (error.name === 'AbortError' || error.message === 'aborted');

function readLimits(given: Partial<HandlerLimits> = {}): Required<HandlerLimits> {
  const entries = Object.entries(given).filter(([, limit]) => limit !== undefined);
  for (const [name, limit] of entries) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name) || !(limit >= 0)) {
      const names = Object.keys(DEFAULT_LIMITS).join(', ');
      throw new RangeError(`Colonnade: limits.${name} is ${limit}. Give a number from 0 for any of ${names}.`);
    }
  }
  if ((given.pivotColumns ?? 0) > MOST_PIVOT_COLUMNS) {
    throw new RangeError(
      `Colonnade: limits.pivotColumns is ${given.pivotColumns}, and may be at most ${MOST_PIVOT_COLUMNS}.`,
    );
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(entries) };
}

async function postedQuery(request: Request, { bodyBytes }: HandlerLimits, ctx: ResolvedContext) {
  const body = await readBody(request, Math.min(bodyBytes, QUERY_BODY_BYTES), ctx);
  const query = typeof body === 'object' && body !== null && 'query' in body && body.query;
  if (typeof query !== 'string') throw new Refusal(400, 'Colonnade: the body must be { query }, in its URL form.');
  return new URLSearchParams(query);
}

const lastPart = (path: string) => new URLSearchParams(`part=${path.split('/').findLast(Boolean) ?? ''}`).get('part')!;
