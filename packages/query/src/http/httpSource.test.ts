import { SaveError } from 'colonnade/columns';
import { httpSource } from 'colonnade/query';
import { expect, it, vi } from 'vitest';

const { signal } = new AbortController();
const german = { signal, locale: 'de', timeZone: 'UTC' };
const changes = { key: 'k', added: [], edited: [], deleted: [1] };
const answering = (body: unknown = { rows: [], saved: true }, status = 200) =>
  vi.fn(async (_url: string, _init: RequestInit) => Response.json(body, { status }));

it("adds the query to the URL's own parameters, and is keyed by the URL", async () => {
  const fetch = answering();
  const source = httpSource('/rows?team=3#top', { fetch, credentials: 'include', headers: async () => ({ a: 'b' }) });
  await source({ search: 'oslo' }, german);
  const [url, init] = fetch.mock.calls[0]!;
  expect([source.key, url]).toEqual(['/rows?team=3#top', '/rows?team=3&q=oslo&_locale=de&_timeZone=UTC']);
  expect([init.method, init.credentials, new Headers(init.headers).get('a')]).toEqual([undefined, 'include', 'b']);
});

it('posts a query that is too long for a URL', async () => {
  const fetch = answering();
  await httpSource('/rows?team=3', { fetch })({ search: 'a'.repeat(2000) }, german);
  expect(fetch.mock.calls).toMatchObject([['/rows?team=3&_locale=de&_timeZone=UTC', { method: 'POST' }]]);
});

it('saves and exports in the locale of the last query, even when it is made anew', async () => {
  const fetch = answering();
  await httpSource('/inline', { fetch })({}, german);
  await httpSource('/inline', { fetch }).save(changes);
  await httpSource('/inline', { fetch }).save(changes, { locale: 'fr' });
  expect(fetch.mock.calls.map(([url]) => /_locale=(\w+)/.exec(url)?.[1])).toEqual(['de', 'de', 'fr']);
  expect(httpSource('/inline').exportUrl({ search: 'a', limit: 5 }, { format: 'csv', columns: ['b'] })).toBe(
    '/inline?q=a&_locale=de&_timeZone=UTC&_export=csv&_columns=b',
  );
});

it('carries bigints, Dates and data that looks like them, both ways', async () => {
  const row = { big: 2n ** 70n, at: new Date(0), text: '1.10', alike: { $type: 'bigint', value: '1' } };
  const fetch = answering();
  await httpSource('/rows', { fetch }).save({ ...changes, added: [{ id: 'new', row }] });
  const { added } = await new Response(fetch.mock.calls[0]![1].body).json();
  expect((await httpSource('/rows', { fetch: answering({ rows: added }) })({}, german)).rows).toEqual([
    { id: 'new', row },
  ]);
});

it("throws a SaveError with the server's issues", async () => {
  const issues = [{ id: 1, message: 'In use' }];
  const saving = httpSource('/rows', { fetch: answering({ message: 'In use', issues }, 422) }).save(changes);
  await expect(saving).rejects.toBeInstanceOf(SaveError);
  await expect(saving).rejects.toMatchObject({ issues, status: 422 });
});

it.each([
  [400, 'Too long', () => Response.json({ message: 'Too long' }, { status: 400 })],
  [502, 'The server answered with an error (502).', () => new Response('<html>Bad gateway', { status: 502 })],
  [200, 'could not be read', () => new Response('<html>Sign in')],
  [200, 'could not be read', () => Response.json({ signIn: true })],
  [0, 'could not be reached', () => Promise.reject(new TypeError('fetch failed'))],
])('fails with status %i and a plain message: %s', async (status, text, fetch) => {
  const failure = { name: 'HttpError', status, message: expect.stringContaining(text) };
  await expect(httpSource('/rows', { fetch })({}, german)).rejects.toMatchObject(failure);
  await expect(httpSource('/rows', { fetch }).save(changes)).rejects.toMatchObject(failure);
});

it('rejects with the reason of an abort', async () => {
  const source = httpSource('/rows', { fetch: () => Promise.reject(new TypeError('aborted')) });
  await expect(source({}, { signal: AbortSignal.abort('superseded') })).rejects.toBe('superseded');
});
