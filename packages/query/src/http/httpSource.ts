import type { ChangeSet } from '@colonnade/columns';
import type { Context } from '@colonnade/formatters';
import { resolveContext } from '@colonnade/formatters/internal';
import { criteriaOf } from '../criteria';
import type { Query, RowSource, SourceReply } from '../Query';
import { joinList } from '../url/joinList';
import { encodeQuery } from '../url/encodeQuery';
import { HttpError } from './HttpError';
import { translateHttp } from './httpMessages';
import { ACTION_HEADER } from './protocol';
import { readReply } from './readReply';
import { toWireJson } from './wireJson';
import { revivedRow, sentChanges, sentQuery, type WireColumn } from './wireValues';

/** What {@link httpSource} takes. A `locale` or `timeZone` given here wins over the table's. */
export interface HttpSourceOptions extends Context {
  /** Sent with every request. A function is called for each, so it can give a fresh token. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>) | undefined;
  /** Used in place of the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Response | Promise<Response>) | undefined;
  /** As in `fetch`. `include` sends cookies to another origin. */
  credentials?: RequestCredentials | undefined;
  /**
   * The columns, by which an instance of a class goes as its scalar and comes back as an instance.
   *
   * A table passes its own, so this is needed only outside one.
   */
  columns?: readonly WireColumn[] | undefined;
}

/** What {@link HttpSource.exportUrl} takes. */
export interface ExportUrlOptions extends Pick<Context, 'locale' | 'timeZone'> {
  /** The kind of file. */
  format: 'csv' | 'xlsx';
  /** The ids of the columns, in order. By default those that are not `hidden`. */
  columns?: readonly string[] | undefined;
  /** For CSV: the text of the cells (the default), or codes, ISO dates and plain decimals. */
  values?: 'shown' | 'raw' | undefined;
}

/** The client of `createHandler`. */
export interface HttpSource<Row> extends RowSource<Row> {
  /** The URL. A table fetches again when it changes. */
  readonly key: string;
  /** Sends a change set: pass it as `onSave`. It throws a `SaveError` with the server's issues. */
  readonly save: (changes: ChangeSet<Row>, ctx?: Context) => Promise<void>;
  /** The address of a file with every row that matches, whatever the query's page. */
  readonly exportUrl: (query: Query, options: ExportUrlOptions) => string;
}

// Well within what proxies and CDNs pass on.
const LONGEST_URL = 2000;
const REMEMBERED_URLS = 100;

/** What a table sends beside its query. */
type Asker = Context & Pick<HttpSourceOptions, 'columns'>;

// By URL, since a source that is written inline is a new one at each render, and its `save` has seen no query.
const lastAsked = new Map<string, Asker>();

function remember(url: string, ctx: Asker): void {
  lastAsked.delete(url);
  lastAsked.set(url, ctx);
  if (lastAsked.size > REMEMBERED_URLS) lastAsked.delete(lastAsked.keys().next().value!);
}

/**
 * Rows from a `createHandler` at a URL, which may be relative and have parameters. It is cheap to call inline.
 *
 * `save` and `exportUrl` use the locale and time zone of the last query, unless they are given others. A failure other
 * than a `SaveError` is an `HttpError`, whose `status` is 0 when there was no reply.
 */
export function httpSource<Row>(url: string | URL, options: HttpSourceOptions = {}): HttpSource<Row> {
  const key = String(url);
  const base = key.replace(/#.*/s, '');
  const address = (params: URLSearchParams) => `${base}${base.includes('?') ? '&' : '?'}${params}`;
  let asked: Asker | undefined;
  const knownColumns = () => options.columns ?? (asked ?? lastAsked.get(key))?.columns ?? [];

  function contextOf(given: Context = {}) {
    const last = asked ?? lastAsked.get(key);
    return resolveContext({
      locale: given.locale ?? options.locale ?? last?.locale,
      timeZone: given.timeZone ?? options.timeZone ?? last?.timeZone,
      messages: given.messages ?? options.messages ?? last?.messages,
    });
  }

  async function send(to: string, ctx: Context, post?: { action: string; body: unknown }, signal?: AbortSignal) {
    const { fetch: call = fetch, credentials } = options;
    const headers = new Headers(typeof options.headers === 'function' ? await options.headers() : options.headers);
    headers.set('accept', 'application/json');
    if (post) {
      headers.set('content-type', 'application/json');
      headers.set(ACTION_HEADER, post.action);
    }
    const init = { headers, credentials, signal, ...(post && { method: 'POST', body: toWireJson(post.body) }) };
    let response: Response;
    let text: string;
    try {
      response = await call(to, init);
      text = await response.text();
    } catch (cause) {
      signal?.throwIfAborted();
      throw new HttpError(translateHttp('serverUnreachable', ctx), 0, { cause });
    }
    const reply = readReply(response, text, ctx);
    // A sign-in page's own JSON must not pass for a save that went through.
    const isOurs = post?.action === 'save' ? reply.saved === true : Array.isArray(reply.rows);
    if (!isOurs) throw new HttpError(translateHttp('serverUnreadable', ctx), response.status);
    return reply;
  }

  const source: RowSource<Row> = async (query, { signal, ...given }) => {
    remember(key, (asked = given));
    const ctx = contextOf();
    const columns = knownColumns();
    const params = encodeQuery(sentQuery(columns, query, ctx));
    const whole = address(withContext(params, ctx));
    const reply: unknown = await (whole.length <= LONGEST_URL
      ? send(whole, ctx, undefined, signal)
      : send(address(withContext([], ctx)), ctx, { action: 'query', body: { query: String(params) } }, signal));
    // Only the caller knows what its server's rows are.
    const answer = reply as SourceReply<Row>;
    return { ...answer, rows: answer.rows.map((row) => revivedRow(columns, row)) };
  };

  return Object.assign(source, {
    key,
    async save(changes: ChangeSet<Row>, given?: Context) {
      const ctx = contextOf(given);
      await send(address(withContext([], ctx)), ctx, {
        action: 'save',
        body: sentChanges(knownColumns(), changes, ctx),
      });
    },
    exportUrl(query: Query, { format, columns, values, ...given }: ExportUrlOptions) {
      const ctx = contextOf(given);
      const params = withContext(encodeQuery(sentQuery(knownColumns(), criteriaOf(query), ctx)), ctx);
      params.set('_export', format);
      if (columns) params.set('_columns', joinList(columns));
      if (values) params.set('_values', values);
      return address(params);
    },
  });
}

function withContext(params: Iterable<[string, string]>, { locale, timeZone }: { locale: string; timeZone: string }) {
  return new URLSearchParams([...params, ['_locale', locale], ['_timeZone', timeZone]]);
}
