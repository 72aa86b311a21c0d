import type { Decorator } from '@storybook/react-vite';
import { ColonnadeProvider, type Messages } from 'colonnade';
import { ar } from 'colonnade/languages/ar';
import { de } from 'colonnade/languages/de';
import { es } from 'colonnade/languages/es';
import { fr } from 'colonnade/languages/fr';
import { ja } from 'colonnade/languages/ja';
import { pt } from 'colonnade/languages/pt';
import { zh } from 'colonnade/languages/zh';
import { useLayoutEffect, type ReactNode } from 'react';

const LANGUAGES: Record<string, Messages> = { de, fr, es, pt, ja, zh, ar };

/** Applies the toolbar's theme, locale (with its language, if we ship it) and time zone to a story. */
export const withSettings: Decorator = (Story, { globals, viewMode }) => (
  <Settings
    theme={String(globals.theme)}
    locale={String(globals.locale)}
    timeZone={String(globals.timeZone)}
    ownsPage={viewMode === 'story'}
  >
    <Story />
  </Settings>
);

interface SettingsProps {
  theme: string;
  locale: string;
  timeZone: string;
  /** False on a docs page, whose own text stays light and left-to-right. */
  ownsPage: boolean;
  children: ReactNode;
}

function Settings({ theme, locale, timeZone, ownsPage, children }: SettingsProps) {
  const dir = locale.startsWith('ar') ? 'rtl' : 'ltr';

  // Popups are rendered at the end of the body, outside the wrapper below.
  useLayoutEffect(() => {
    if (!ownsPage) return undefined;
    const root = document.documentElement;
    root.dataset.theme = theme;
    root.dir = dir;
    return () => {
      delete root.dataset.theme;
      root.removeAttribute('dir');
    };
  }, [ownsPage, theme, dir]);

  return (
    <div className="story" lang={locale} dir={dir} data-theme={theme}>
      <ColonnadeProvider locale={locale} timeZone={timeZone} messages={LANGUAGES[new Intl.Locale(locale).language]}>
        {children}
      </ColonnadeProvider>
    </div>
  );
}
