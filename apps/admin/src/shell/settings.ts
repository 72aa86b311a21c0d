import { defineEnum } from 'colonnade/columns';

const browser = new Intl.DateTimeFormat().resolvedOptions();

const locales = [
  'en-US',
  'en-GB',
  'en-IN',
  'de-DE',
  'de-CH',
  'fr-FR',
  'es-ES',
  'pt-BR',
  'sv-SE',
  'ja-JP',
  'zh-CN',
  'ar-EG',
];
const localeNames = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard', style: 'short' });

export const Theme = defineEnum({ system: 'System', light: 'Light', dark: 'Dark' });

export const Locale = defineEnum(
  [...new Set([browser.locale, ...locales])].map((value) => ({ value, label: localeNames.of(value) ?? value })),
);

export const TimeZone = defineEnum(
  [...new Set([browser.timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])].map((value) => ({
    value,
    label: value.replaceAll('_', ' '),
  })),
);

export interface Settings {
  theme: (typeof Theme.values)[number];
  locale: string;
  timeZone: string;
}

export const defaultSettings: Settings = { theme: 'system', locale: browser.locale, timeZone: browser.timeZone };
