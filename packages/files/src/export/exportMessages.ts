import type { Message } from '@colonnade/formatters';

export const exportMessages = {} as const satisfies Record<string, Message>;
