import type { Context } from './context';
import { translator, type Message, type MessageParams } from './translate';

/** The English wording of everything this package says. */
export const formatMessages = {
  yes: 'Yes',
  no: 'No',
  notNumber: '"{text}" is not a number. Write it like {example}.',
  wrongCurrency: '"{text}" is not an amount in {currency}.',
  notDate: '"{text}" is not a date. Write it like {example}.',
  noSuchDay: '"{text}" is not a date. {month} has {days} days.',
  notGregorian: '"{text}" is not a Gregorian date. Write it like {example}.',
  skippedTime: '"{text}" does not exist in {timeZone}. The clocks skip that time.',
  notBoolean: '"{text}" is neither {yes} nor {no}.',
  notOption: '"{text}" is not one of the options: {options}.',
  ambiguousOption: '"{text}" fits more than one option: {options}.',
  notDuration: '"{text}" is not a length of time. Write it like {example}.',
  notBytes: '"{text}" is not a size. Write it like {example}.',
  notTime: '"{text}" is not a time of day. Write it like {example}.',
  notUrl: '"{text}" is not a web address. Write it like {example}.',
  notEmail: '"{text}" is not an email address. Write it like {example}.',
  notPhone: '"{text}" is not a phone number. Write it like {example}.',
  notMinorUnits: '"{text}" has too many decimals. Write it like {example}.',
  notRecord: 'Nothing called "{text}" can be chosen here.',
} as const;

/** A translation of {@link formatMessages}. */
export type FormatMessages = Record<keyof typeof formatMessages, Message>;

/** Words one of this package's messages for a context. */
export const formatMessage = /* @__PURE__ */ translator(formatMessages);

/** The failed result for typed text, which is cut short so that a pasted page does not become the message. */
export function refuse(key: keyof FormatMessages, text: string, ctx: Context | undefined, params?: MessageParams) {
  const start = /^.{60}(?=.)/su.exec(text.trim())?.[0];
  const shown = start ? `${start}…` : text.trim();
  return { ok: false, message: formatMessage(key, ctx, { text: shown, ...params }) } as const;
}
