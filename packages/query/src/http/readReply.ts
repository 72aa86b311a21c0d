import { SaveError } from '@colonnade/columns';
import { issuesOf } from '@colonnade/columns/internal';
import type { Context } from '@colonnade/formatters';
import { HttpError } from './HttpError';
import { translateHttp } from './httpMessages';
import { fromWireJson } from './wireJson';

const LONGEST_PLAIN_MESSAGE = 300;

/** The object that a reply holds. A refusal is thrown, in the server's words where it has any. */
export function readReply({ ok, status, headers }: Response, text: string, ctx: Context): Record<string, unknown> {
  const body = objectIn(text);
  if (ok && body) return body;
  if (ok) throw new HttpError(translateHttp('serverUnreadable', ctx), status);

  // A failing proxy or framework may put a stack trace in plain text, so only a refusal's is shown.
  const isPlain =
    !body &&
    status < 500 &&
    headers.get('content-type')?.startsWith('text/plain') &&
    text.length <= LONGEST_PLAIN_MESSAGE &&
    !text.trimStart().startsWith('<');
  const said = [body?.message, body?.error, isPlain && text.trim()].find((it) => typeof it === 'string' && it);
  const message = typeof said === 'string' ? said : translateHttp('serverStatus', ctx, { status: String(status) });
  const issues = issuesOf(body);
  throw issues.length > 0 ? Object.assign(new SaveError(issues, message), { status }) : new HttpError(message, status);
}

function objectIn(text: string): Record<string, unknown> | undefined {
  try {
    const body = fromWireJson(text);
    return typeof body === 'object' && body !== null ? { ...body } : undefined;
  } catch {
    return undefined;
  }
}
