import { translator, type MessageParams } from '@colonnade/formatters/internal';
import { fileMessages } from '../../../ui/messages/fileMessages';
import { useColonnade } from '../../../ui/provider/settings';

const word = translator(fileMessages);

/** As `useTranslate`, for the messages that are loaded with the export menu and the import dialog. */
export function useFileTranslate() {
  const ctx = useColonnade();
  return (key: keyof typeof fileMessages, params?: MessageParams) => word(key, ctx, params);
}
