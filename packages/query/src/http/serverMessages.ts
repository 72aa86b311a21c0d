import type { Message } from '@colonnade/formatters';
import { translator } from '@colonnade/formatters/internal';

/** What `createHandler` says when it refuses a request or a change, in English. */
export const serverMessages = {
  serverFailed: 'Something went wrong on the server. Try again.',
  serverSearchTooLong: 'The search is too long. Use at most {limit} characters.',
  serverTooManyFilters: 'There are too many filters. Use at most {limit}.',
  serverTooManyLevels: 'There are too many levels of groups. Use at most {limit}.',
  serverListTooLong: 'The filter on {header} has too many values. Choose at most {limit}.',
  serverBadFilterValue: '{header} cannot be filtered by "{value}".',
  serverBodyTooLarge: 'This is too much to send at once. The limit is {limit} bytes.',
  serverTooManyChanges: 'Too many rows were changed. At most {limit} can be saved at once.',
  serverSavesOff: 'Changes to this table cannot be saved.',
  serverCannotAdd: 'Rows cannot be added to this table',
  serverCannotEdit: 'You may not make this change to this row',
  serverCannotDelete: 'This row cannot be deleted',
  serverOutOfScope: 'With these values, the row would be outside the rows that you may work on',
  serverValueTaken: 'Another row already has this value for {header}',
  serverRowTaken: 'Another row already has these values',
  serverRowIncomplete: 'This row lacks a value that is required',
  serverRowNotAllowed: 'These values are not allowed',
  serverValueUnknown: '{header} refers to something that does not exist',
  serverRowUnknown: 'This row refers to something that does not exist',
  serverRowInUse: 'Other records depend on this row',
  serverValueUnfit: '{header} cannot hold this value',
  serverRowUnfit: 'A value in this row is too large or of the wrong kind',
} as const satisfies Record<string, Message>;

export const translateServer = /* @__PURE__ */ translator(serverMessages);
