import type { Message } from '@colonnade/formatters';
import { translator } from '@colonnade/formatters/internal';

/** What broken rules say, in English. */
export const ruleMessages = {
  required: '{header} is required',
  type: '{header} cannot be "{value}"',
  min: '{header} must be at least {min}',
  max: '{header} must be at most {max}',
  minDate: '{header} must be on or after {min}',
  maxDate: '{header} must be on or before {max}',
  minLength: {
    one: '{header} must have at least {count} character',
    other: '{header} must have at least {count} characters',
  },
  maxLength: {
    one: '{header} must have at most {count} character',
    other: '{header} must have at most {count} characters',
  },
  minItems: { one: '{header} must have at least {count} item', other: '{header} must have at least {count} items' },
  maxItems: { one: '{header} must have at most {count} item', other: '{header} must have at most {count} items' },
  pattern: '{header} is not in the expected format',
  invalid: '{header} is not valid',
  notAllowed: '{header} cannot be "{value}" in this row',
  wholeNumber: '{header} must be a whole number',
  tooManyDigits: '{header} cannot hold this many digits',
  notEditable: '{header} cannot be changed',
  rowGone: 'This row no longer exists',
  conflict: 'Someone else changed {header} to {value}. Save again to replace that.',
  checkFailed: '{header} could not be checked: {cause}',
} as const satisfies Record<string, Message>;

/** What broken rules say, by key. */
export type RuleMessages = Record<keyof typeof ruleMessages, Message>;

/** Words one of these messages for a context. */
export const ruleMessage = /* @__PURE__ */ translator(ruleMessages);

/** Which rule a value broke. `type` means that it is not a value of the column's type at all. */
export type RuleCode =
  | 'required'
  | 'type'
  | 'min'
  | 'max'
  | 'minLength'
  | 'maxLength'
  | 'pattern'
  | 'validate'
  | 'schema';
