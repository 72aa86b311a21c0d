import type { ResolvedContext } from '@colonnade/formatters';
import { resolveContext } from '@colonnade/formatters/internal';
import { useContext, useMemo } from 'react';
import { useHydrated } from '../state/useHydrated';
import { SettingsContext } from './SettingsContext';

// The server cannot know the browser's settings, so both render with these until hydration is over.
const NEUTRAL = { locale: 'en-US', timeZone: 'UTC' };

/** The locale, time zone and messages in force, to pass as `ctx` to `formatCell` and its kin. */
export function useColonnade(): ResolvedContext {
  const settings = useContext(SettingsContext);
  const fallback = useHydrated() ? resolveContext() : NEUTRAL;
  const { locale = fallback.locale, timeZone = fallback.timeZone, messages } = settings;
  return useMemo(() => ({ locale, timeZone, messages }), [locale, timeZone, messages]);
}
