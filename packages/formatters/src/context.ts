import type { MessageOverrides } from './translate';

/** Who the text is for. What is left out comes from the runtime. */
export interface Context {
  /** A BCP 47 tag such as `de-CH`. */
  locale?: string | undefined;
  /** An IANA zone such as `Asia/Tokyo`. It moves instants, never calendar days. */
  timeZone?: string | undefined;
  /** Replacements for built-in messages, by key. */
  messages?: MessageOverrides | undefined;
}

/** A {@link Context} with its locale and time zone filled in. */
export interface ResolvedContext extends Context {
  /** The locale in force. */
  locale: string;
  /** The time zone in force. */
  timeZone: string;
}

let runtime: Intl.ResolvedDateTimeFormatOptions | undefined;

/** Fills in the runtime's locale and time zone. A context that has both comes back as it is. */
export function resolveContext(ctx: Context = {}): ResolvedContext {
  if (isResolved(ctx)) return ctx;
  runtime ??= new Intl.DateTimeFormat().resolvedOptions();
  return { locale: ctx.locale ?? runtime.locale, timeZone: ctx.timeZone ?? runtime.timeZone, messages: ctx.messages };
}

function isResolved(ctx: Context): ctx is ResolvedContext {
  return ctx.locale !== undefined && ctx.timeZone !== undefined;
}
