import type { RuleMessages } from '@colonnade/columns/internal';
import type { Message } from '@colonnade/formatters';
import type { FormatMessages } from '@colonnade/formatters/internal';
import type { uiMessages } from './uiMessages';

/** Every built-in string, by key: what parsers, rules and components say. */
export type Messages = Record<keyof FormatMessages | keyof RuleMessages | keyof typeof uiMessages, Message>;
