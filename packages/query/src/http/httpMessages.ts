import type { Message } from '@colonnade/formatters';
import { translator } from '@colonnade/formatters/internal';

/** What `httpSource` says when a request fails, in English. */
export const httpMessages = {
  serverUnreachable: 'The server could not be reached. Check your connection and try again.',
  serverStatus: 'The server answered with an error ({status}).',
  serverUnreadable: 'The server’s answer could not be read. You may need to sign in again.',
} as const satisfies Record<string, Message>;

export const translateHttp = /* @__PURE__ */ translator(httpMessages);
