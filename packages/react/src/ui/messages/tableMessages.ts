import { totalMessages } from '@colonnade/columns/internal';
import type { Message } from '@colonnade/formatters';

/** All that the static `Table` says. It is apart from the rest so that `Table` loads no more. */
export const tableMessages = { noRows: 'No rows', ...totalMessages } as const satisfies Record<string, Message>;
