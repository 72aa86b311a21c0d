import type { Message } from '@colonnade/formatters';

export const layoutMessages = {} as const satisfies Record<string, Message>;
