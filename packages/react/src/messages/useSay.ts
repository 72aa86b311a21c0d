import type { Context } from '@colonnade/formatters';
import { translator, type MessageParams } from '@colonnade/formatters/internal';
import { useCallback } from 'react';
import { useColonnade } from '../provider/useColonnade';
import { uiMessages } from './uiMessages';

export type Say = (key: keyof typeof uiMessages, params?: MessageParams) => string;

export const sayIn =
  (ctx: Context): Say =>
  (key, params) =>
    translator(uiMessages)(key, ctx, params);

/** Words a built-in string in the provider's language. */
export function useSay(): Say {
  const ctx = useColonnade();
  return useCallback((key, params) => sayIn(ctx)(key, params), [ctx]);
}
