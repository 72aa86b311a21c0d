import type { Message } from '@colonnade/formatters';

export const formMessages = {} as const satisfies Record<string, Message>;
