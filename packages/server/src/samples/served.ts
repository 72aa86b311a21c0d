import { SaveError, type ChangeSet } from 'colonnade/columns';
import { httpSource, type Query } from 'colonnade/query';
import { createHandler, type HandlerOptions } from 'colonnade/server';

/** For tests: a handler, and a client that talks to it. */
export function served<Row>(options: HandlerOptions<Row>) {
  const handler = createHandler(options);
  const send = (url: string, init?: RequestInit) => handler(new Request(new URL(url, 'http://shop.test'), init));
  const client = httpSource<Partial<Row>>('/orders', { fetch: send });
  return {
    handler,
    send,
    client,
    ask: (query: Query = {}) => client(query, { signal: new AbortController().signal, locale: 'en', timeZone: 'UTC' }),
    download: (query: Query = {}) => send(client.exportUrl(query, { format: 'csv', values: 'raw' })),
    /** Gives the issues, of which a save that went through has none. */
    save: (changes: Partial<ChangeSet<Partial<Row>>>) =>
      client.save({ key: crypto.randomUUID(), added: [], edited: [], deleted: [], ...changes }).then(
        () => [],
        (error: unknown) => (error instanceof SaveError ? error.issues : Promise.reject(error)),
      ),
  };
}

export const edit = (id: number | string, name: string, from: unknown, to: unknown) => ({
  id,
  fields: { [name]: { from, to } },
});
