import type { Message } from '@colonnade/formatters';

export const formMessages = {
  formUnshownIssue: '{header}: {message}',
} as const satisfies Record<string, Message>;
