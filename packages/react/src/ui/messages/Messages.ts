import type { RuleMessages } from '@colonnade/columns/internal';
import type { exportMessages, importMessages, workbookMessages } from '@colonnade/files/internal';
import type { Message } from '@colonnade/formatters';
import type { FormatMessages } from '@colonnade/formatters/internal';
import type { httpMessages, serverMessages } from '@colonnade/query/internal';
import type { fileMessages } from './fileMessages';
import type { uiMessages } from './uiMessages';

/** What exports, imports and their dialogs say. */
type FileMessages = typeof fileMessages & typeof exportMessages & typeof importMessages & typeof workbookMessages;
/** What the handler and its client say. */
type HttpMessages = typeof httpMessages & typeof serverMessages;

/** Every built-in string, by key: what parsers, rules, components, exports, imports and the server say. */
export type Messages = Record<
  keyof FormatMessages | keyof RuleMessages | keyof typeof uiMessages | keyof FileMessages | keyof HttpMessages,
  Message
>;
