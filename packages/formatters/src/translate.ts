import { resolveContext, type Context } from './context';
import { memoize } from './memoize';

/** Text with `{name}` slots, or one such text per plural form, chosen by the `count` parameter. */
export type Message =
  | string
  | ({
      /** The text for any count that has no form of its own. */
      other: string;
    } & { [Form in Intl.LDMLPluralRule]?: string });

/** Replacements for built-in messages, by key. */
export type MessageOverrides = Readonly<Record<string, Message | undefined>>;

/** What fills a message's slots. Numbers are written for the locale; pass a year or an id as text. */
export type MessageParams = Readonly<Record<string, string | number>>;

const pluralRules = memoize((locale: string) => new Intl.PluralRules(locale));
const numberFormat = memoize((locale: string) => new Intl.NumberFormat(locale));

/** Picks a message's plural form and fills its slots. An unknown slot stays as written. */
export function fillMessage(message: Message, params: MessageParams, ctx?: Context): string {
  const { locale } = resolveContext(ctx);
  const text =
    typeof message === 'string'
      ? message
      : (message[pluralRules(locale).select(Number(params.count))] ?? message.other);
  return text.replace(/\{(\w+)\}/g, (slot, name: string) => {
    const value = Object.hasOwn(params, name) ? params[name] : undefined;
    return typeof value === 'number' ? numberFormat(locale).format(value) : (value ?? slot);
  });
}

/** Makes the function that words one package's messages: from the context when it has the key, else in English. */
export function translator<Key extends string>(english: Readonly<Record<Key, Message>>) {
  return (key: Key, ctx: Context | undefined, params: MessageParams = {}): string =>
    fillMessage(ctx?.messages?.[key] ?? english[key], params, ctx);
}
