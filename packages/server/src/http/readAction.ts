import { ACTION_HEADER } from '@colonnade/query/internal';
import { echo, Refusal } from './Refusal';

/** What a POST is for. One that a form or another site's page could have sent is refused. */
export function readAction({ headers, url }: Request, origins: readonly string[]): 'query' | 'save' {
  if (!/^application\/json\s*(;|$)/i.test(headers.get('content-type') ?? '')) {
    throw new Refusal(415, 'Colonnade: a POST must have the content type application/json.');
  }
  const action = headers.get(ACTION_HEADER);
  if (action !== 'query' && action !== 'save') {
    throw new Refusal(403, `Colonnade: a POST must have the header ${ACTION_HEADER}, with query or save.`);
  }
  const origin = headers.get('origin');
  if (action === 'save' && !(origin !== null && origins.includes(origin)) && !isOwnPage(headers, url)) {
    const from = echo(origin ?? 'another site');
    throw new Refusal(403, `Colonnade: a save from ${from} is refused. If that page is yours, list it in origins.`);
  }
  return action;
}

function isOwnPage(headers: Headers, url: string): boolean {
  // The browser's own word needs no knowledge of our public address, so a proxy cannot spoil it.
  const site = headers.get('sec-fetch-site');
  if (site !== null) return site === 'same-origin' || site === 'none';
  // Browsers send it only over HTTPS and to localhost. What has no origin either is no browser.
  const origin = headers.get('origin');
  if (origin === null) return true;
  // Hosts alone are compared, since a proxy may have ended TLS.
  const hosts = [headers.get('x-forwarded-host')?.split(',')[0]?.trim(), headers.get('host'), new URL(url).host];
  return URL.canParse(origin) && hosts.includes(new URL(origin).host);
}
