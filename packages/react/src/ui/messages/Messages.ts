import type { RuleMessages } from '@colonnade/columns/internal';
import type { exportMessages, importMessages, workbookMessages } from '@colonnade/files/internal';
import type { Message } from '@colonnade/formatters';
import type { FormatMessages } from '@colonnade/formatters/internal';
import type { groupMessages, httpMessages, serverMessages } from '@colonnade/query/internal';
import type { fileMessages } from './fileMessages';
import type { groupingMessages } from './groupingMessages';
import type { laterMessages } from './laterMessages';
import type { uiMessages } from './uiMessages';

/** What exports, imports and their dialogs say. */
type FileMessages = typeof fileMessages & typeof exportMessages & typeof importMessages & typeof workbookMessages;
/** What the handler and its client say. */
type HttpMessages = typeof httpMessages & typeof serverMessages;

/** The key of every message in the English catalogues. */
type MessageKey =
  | keyof FormatMessages
  | keyof RuleMessages
  | keyof typeof uiMessages
  | keyof typeof laterMessages
  | keyof typeof groupMessages
  | keyof typeof groupingMessages
  | keyof FileMessages
  | keyof HttpMessages;

/**
 * Every built-in string, by key: what parsers, rules, components, exports, imports and the server say. Keys added after
 * 0.1.0 are optional and fall back to English. `Required<Messages>` asks for them all.
 */
export type Messages = Record<Exclude<MessageKey, AddedKey>, Message> & Partial<Record<AddedKey, Message>>;

/** The keys added after 0.1.0. One that is left out here would break every app's own translation, and the release check. */
type AddedKey =
  | 'histogram'
  | 'histogramBar'
  | 'histogramEmpty'
  | 'whereTitle'
  | 'whereActive'
  | 'whereRemove'
  | 'whereMatch'
  | 'whereMatchAll'
  | 'whereMatchAny'
  | 'whereNegate'
  | 'whereColumn'
  | 'whereCondition'
  | 'whereGroup'
  | 'whereAddCondition'
  | 'whereAddGroup'
  | 'whereRemoveCondition'
  | 'whereRemoveGroup'
  | 'whereValues'
  | 'whereSaysAnd'
  | 'whereSaysOr'
  | 'whereSaysNot'
  | 'whereSaysIs'
  | 'whereSaysText'
  | 'whereSaysOneOf'
  | 'whereSaysBetween'
  | 'whereSaysFrom'
  | 'whereSaysUntil'
  | 'whereSaysAlways'
  | 'whereSaysNever'
  | 'serverTooManyLevels'
  | 'exportGroupOmitted'
  | 'exportTooManyGroups'
  | keyof typeof groupMessages
  | keyof typeof groupingMessages
  | 'totalMedian'
  | 'totalDistinct'
  | 'fileDateIsNumber'
  | 'fileSheetHidden'
  | 'fileEncodingUnclear'
  | 'importerEncoding'
  | 'labelsLoading'
  | 'recordMissing'
  | 'notAllowed'
  | 'notTime'
  | 'notUrl'
  | 'notEmail'
  | 'notPhone'
  | 'notMinorUnits'
  | 'notRecord'
  | 'moreTools'
  | 'rowOrder'
  | 'moveRow'
  | 'moveRowHint'
  | 'rowPosition'
  | 'rowMoved'
  | 'rowMoveFailed'
  | 'selectionHeader'
  | 'selectionTooLarge'
  | 'sharedId'
  | 'columnGone'
  | 'serverCannotEdit'
  | 'templateTableOverMerged'
  | 'templateTableOverContent'
  | 'templateTableOverFilter'
  | 'templateTableColumnName'
  | 'templateTooComplex';
