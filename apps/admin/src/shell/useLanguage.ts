import type { Messages } from 'colonnade';
import { useEffect, useState } from 'react';
import { loadMessages } from './loadMessages.ts';

/** The tables' messages for a locale. They are English until those have loaded, and where there are none. */
export function useLanguage(locale: string): Messages | undefined {
  const { language } = new Intl.Locale(locale);
  const [loaded, setLoaded] = useState<Record<string, Messages | undefined>>({});
  useEffect(() => {
    loadMessages(language).then(
      (messages) => setLoaded((others) => ({ ...others, [language]: messages })),
      console.error,
    );
  }, [language]);
  return loaded[language];
}
