import { columnsFor, formatCell, parseCell, validateRow } from 'colonnade/columns';
import { formatBytes, formatDuration, parseBytes, parseDuration } from 'colonnade/formatters';
import { ar } from 'colonnade/languages/ar';
import { de } from 'colonnade/languages/de';
import { en } from 'colonnade/languages/en';
import { es } from 'colonnade/languages/es';
import { fr } from 'colonnade/languages/fr';
import { ja } from 'colonnade/languages/ja';
import { pt } from 'colonnade/languages/pt';
import { zh } from 'colonnade/languages/zh';
import { describe, expect, it } from 'vitest';

const col = columnsFor();
const languages = { 'de-DE': de, 'fr-FR': fr, 'es-ES': es, 'pt-BR': pt, 'ja-JP': ja, 'zh-CN': zh, 'ar-EG': ar };
const formsOf = (message) => (typeof message === 'string' ? { other: message } : message);
const slotsOf = (text) => new Set(text.match(/\{\w+\}/g));

describe.each(Object.entries({ 'en-US': en, ...languages }))('%s', (locale, messages) => {
  const ctx = { locale, timeZone: 'UTC', messages };

  // English is ordered by when each message loads, and the others by topic.
  it('has exactly the English keys, in the order of the other translations', () => {
    expect(Object.keys(messages).toSorted()).toEqual(Object.keys(en).toSorted());
    expect(Object.keys(messages)).toEqual(Object.keys(messages === en ? en : de));
  });

  it('has the English slots in every form, but for a count that Arabic says as a word', () => {
    for (const [key, message] of Object.entries(messages)) {
      for (const [form, text] of Object.entries(formsOf(message))) {
        const expected = slotsOf(formsOf(en[key]).other);
        if (messages === ar && (form === 'one' || form === 'two')) expected.delete('{count}');
        expect(slotsOf(text), `${key}.${form}`).toEqual(expected);
      }
    }
  });

  it('has every plural form of its locale wherever English counts something', () => {
    const needed = new Set(new Intl.PluralRules(locale).resolvedOptions().pluralCategories);
    for (const key of Object.keys(en).filter((each) => 'one' in formsOf(en[each]))) {
      expect(new Set(Object.keys(messages[key])), `forms of ${key}`).toEqual(needed);
    }
  });

  it('names a filter chip with the words that it shows, so that voice control finds it', () => {
    expect(messages.filterByActive).toContain(messages.filterChip);
  });

  it.each([
    ['yes', col.boolean('value'), true],
    ['no', col.boolean('value'), false],
    ['an amount', col.currency('value', { currency: 'EUR' }), -1234567.5],
    ['a percentage', col.percent('value'), 0.125],
    ['a day', col.date('value'), '2024-02-29'],
    ['an instant', col.dateTime('value'), '2024-02-29T15:30:00.000Z'],
  ])('reads %s back as it is shown', (_, column, value) => {
    expect(parseCell(column, formatCell(column, { value }, ctx), ctx)).toEqual({ ok: true, value });
  });

  it('reads a length of time and a size back as they are shown', () => {
    expect(parseDuration(formatDuration(5_400_000, ctx), ctx)).toEqual({ ok: true, value: 5_400_000 });
    expect(parseBytes(formatBytes(1_500_000, ctx), ctx)).toEqual({ ok: true, value: 1_500_000 });
  });
});

it('words a broken rule in the language of the context', () => {
  const columns = [col.text('name', { header: 'Ville', minLength: 3 })];
  const [issue] = validateRow(columns, { name: 'Y' }, { locale: 'fr-FR', messages: fr });
  expect(issue.message).toBe('Le champ «\u00a0Ville\u00a0» doit contenir au moins 3 caractères');
});

it.each([
  [2, 'حرفين'],
  [3, '٣ أحرف'],
  [11, '١١ حرفًا'],
  [100, '١٠٠ حرف'],
])('counts %i in the Arabic form for it', (minLength, counted) => {
  const columns = [col.text('name', { header: 'الاسم', minLength })];
  const [issue] = validateRow(columns, { name: 'x' }, { locale: 'ar-EG', messages: ar });
  expect(issue.message).toBe(`يجب ألا يقل حقل «الاسم» عن ${counted}`);
});

it('words a refusal to parse in the language of the context', () => {
  expect(parseCell(col.date('day'), '31.02.2024', { locale: 'de-DE', messages: de })).toEqual({
    ok: false,
    message: '„31.02.2024“ ist kein Datum. Der Februar 2024 hat 29 Tage.',
  });
});
