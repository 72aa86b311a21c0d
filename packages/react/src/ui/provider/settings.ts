import type { Context, ResolvedContext } from '@colonnade/formatters';
import { resolveContext, translator, type MessageParams } from '@colonnade/formatters/internal';
import { createContext, useCallback, useContext, useMemo, type MouseEvent } from 'react';
import { useHydrated } from '../hooks/browser';
import type { Messages } from '../messages/Messages';
import { uiMessages } from '../messages/uiMessages';

/** What a provider sets. What it leaves out comes from the provider above it, and then from the browser. */
export interface Settings {
  /** A BCP 47 tag such as `de-CH`. It sets formats and the order of text. */
  locale?: string | undefined;
  /** An IANA zone such as `Asia/Tokyo`, in which instants are shown. */
  timeZone?: string | undefined;
  /** Replacements for built-in strings. */
  messages?: Partial<Messages> | undefined;
  /** Your router's way to go to an address. Without it, a row's or an action's link loads the page. */
  navigate?: ((href: string) => unknown) | undefined;
}

/** It also carries the provider's `cells` and `editors`, whose types only the values layer knows. */
export const SettingsContext = createContext<Settings & { cells?: object; editors?: object }>({});

// The server cannot know the browser's settings, so both render with these until hydration is over.
const NEUTRAL = { locale: 'en-US', timeZone: 'UTC' };

/** The locale, time zone and messages in force, to pass as `ctx` to `formatCell` and its kin. */
export function useColonnade(): ResolvedContext {
  const settings = useContext(SettingsContext);
  const fallback = useHydrated() ? resolveContext() : NEUTRAL;
  const { locale = fallback.locale, timeZone = fallback.timeZone, messages } = settings;
  return useMemo(() => ({ locale, timeZone, messages }), [locale, timeZone, messages]);
}

export type Translate = (key: keyof typeof uiMessages, params?: MessageParams) => string;

export const translatorFor =
  (ctx: Context): Translate =>
  (key, params) =>
    translator(uiMessages)(key, ctx, params);

/** Words a built-in string in the provider's language. */
export function useTranslate(): Translate {
  const ctx = useColonnade();
  return useCallback((key, params) => translatorFor(ctx)(key, params), [ctx]);
}

/** An address that came from a record must not be able to run code. Browsers skip blanks and control characters in it. */
const runsCode = (href: string) => /^(javascript|vbscript|data):/i.test(href.replace(/[^!-~]/g, ''));

/** Makes the props of a real link. A plain click on one within the site goes to the provider's `navigate`. */
export function useLinkProps() {
  const { navigate } = useContext(SettingsContext);
  return (href: string) => ({
    href: runsCode(href) ? undefined : href,
    onClick(event: MouseEvent<HTMLAnchorElement>) {
      const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey || event.defaultPrevented);
      if (!navigate || !isPlain || event.currentTarget.origin !== location.origin) return;
      event.preventDefault();
      navigate(href);
    },
  });
}
