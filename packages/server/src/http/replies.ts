import { toWireJson } from '@colonnade/query/internal';

/** On every reply, since each is for one user at one moment. */
export const PRIVATE_HEADERS = { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' };

export function jsonReply(status: number, body: unknown, headers?: Record<string, string>): Response {
  return new Response(toWireJson(body), {
    status,
    headers: { ...PRIVATE_HEADERS, 'content-type': 'application/json', ...headers },
  });
}

/** The app's own refusal. It is copied, since the headers of a redirect cannot be changed. */
export function ownReply(response: Response): Response {
  const copy = new Response(response.body, response);
  copy.headers.set('cache-control', 'no-store');
  return copy;
}
