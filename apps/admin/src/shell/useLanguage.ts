import type { Messages } from 'colonnade';
import { useEffect, useState } from 'react';

const languages = new Map<string, () => Promise<Messages>>([
  ['ar', async () => (await import('colonnade/languages/ar')).ar],
  ['de', async () => (await import('colonnade/languages/de')).de],
  ['es', async () => (await import('colonnade/languages/es')).es],
  ['fr', async () => (await import('colonnade/languages/fr')).fr],
  ['ja', async () => (await import('colonnade/languages/ja')).ja],
  ['pt', async () => (await import('colonnade/languages/pt')).pt],
  ['zh', async () => (await import('colonnade/languages/zh')).zh],
]);

/** The tables' messages for a locale. They are English until those have loaded, and where there are none. */
export function useLanguage(locale: string): Messages | undefined {
  const { language } = new Intl.Locale(locale);
  const [loaded, setLoaded] = useState<Record<string, Messages>>({});
  useEffect(() => {
    languages
      .get(language)?.()
      .then((messages) => setLoaded((others) => ({ ...others, [language]: messages })), console.error);
  }, [language]);
  return loaded[language];
}
