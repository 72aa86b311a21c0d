import type { Messages } from 'colonnade';

const languages = new Map<string, () => Promise<Messages>>([
  ['ar', async () => (await import('colonnade/languages/ar')).ar],
  ['de', async () => (await import('colonnade/languages/de')).de],
  ['es', async () => (await import('colonnade/languages/es')).es],
  ['fr', async () => (await import('colonnade/languages/fr')).fr],
  ['ja', async () => (await import('colonnade/languages/ja')).ja],
  ['pt', async () => (await import('colonnade/languages/pt')).pt],
  ['zh', async () => (await import('colonnade/languages/zh')).zh],
]);

/** The library's messages in a locale's language, where it has them. */
export const loadMessages = async (locale: string) => languages.get(new Intl.Locale(locale).language)?.();
