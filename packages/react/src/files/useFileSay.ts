import { translator, type MessageParams } from '@colonnade/formatters/internal';
import { useColonnade } from '../provider/useColonnade';
import { fileMessages } from './fileMessages';

const word = translator(fileMessages);

/** As `useSay`, for the messages that are loaded with the export menu and the import dialog. */
export function useFileSay() {
  const ctx = useColonnade();
  return (key: keyof typeof fileMessages, params?: MessageParams) => word(key, ctx, params);
}
