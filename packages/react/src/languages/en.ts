import { ruleMessages } from '@colonnade/columns/internal';
import { exportMessages, importMessages, workbookMessages } from '@colonnade/files/internal';
import { formatMessages } from '@colonnade/formatters/internal';
import { groupMessages, httpMessages, serverMessages } from '@colonnade/query/internal';
import { fileMessages } from '../ui/messages/fileMessages';
import { groupingMessages } from '../ui/messages/groupingMessages';
import { laterMessages } from '../ui/messages/laterMessages';
import type { Messages } from '../ui/messages/Messages';
import { uiMessages } from '../ui/messages/uiMessages';

/** Every built-in string in English, which is the default. Use it to undo an outer language, or to start a new one. */
export const en: Required<Messages> = {
  ...formatMessages,
  ...ruleMessages,
  ...uiMessages,
  ...laterMessages,
  ...groupMessages,
  ...groupingMessages,
  ...fileMessages,
  ...exportMessages,
  ...importMessages,
  ...workbookMessages,
  ...httpMessages,
  ...serverMessages,
};
