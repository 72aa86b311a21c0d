import type { Context } from '@colonnade/formatters';
import { translator, type MessageParams } from '@colonnade/formatters/internal';
import { useCallback } from 'react';
import { uiMessages } from '../messages/uiMessages';
import { useColonnade } from './settings';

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
