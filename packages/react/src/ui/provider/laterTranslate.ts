import type { Context } from '@colonnade/formatters';
import { translator, type MessageParams } from '@colonnade/formatters/internal';
import { useMemo } from 'react';
import { laterMessages } from '../messages/laterMessages';
import { uiMessages } from '../messages/uiMessages';
import { useColonnade } from './settings';

// As their namesakes in settings.ts, for a part that loads on demand and so has more to say.

const messages = { ...uiMessages, ...laterMessages };

export type Translate = (key: keyof typeof messages, params?: MessageParams) => string;

export const translatorFor =
  (ctx: Context): Translate =>
  (key, params) =>
    translator(messages)(key, ctx, params);

export function useTranslate(): Translate {
  const ctx = useColonnade();
  return useMemo(() => translatorFor(ctx), [ctx]);
}
