import { translator, type MessageParams } from '@colonnade/formatters/internal';
import { useColonnade } from '../../../ui';
import { fileMessages } from '../../../ui/messages/fileMessages';

const word = translator(fileMessages);

/** As `useTranslate`, for the messages that are loaded with the export menu and the import dialog. */
export function useFileTranslate() {
  const ctx = useColonnade();
  return (key: keyof typeof fileMessages, params?: MessageParams) => word(key, ctx, params);
}
