import type { Message } from '@colonnade/formatters';

export const selectionMessages = {} as const satisfies Record<string, Message>;
