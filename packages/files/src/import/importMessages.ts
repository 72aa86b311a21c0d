import type { Message } from '@colonnade/formatters';

export const importMessages = {} as const satisfies Record<string, Message>;
