import { memoizeByJson } from '../memoizeByJson';
import { anyOf } from '../text/anyOf';
import { normalizeTyped } from '../text/normalizeTyped';
import { DAY } from './calendarDay';
import { dateWriter, type DateFormat } from './dateFormatter';
import { startOfDay, zoneOffset } from './zoneOffset';

/** What a word in a date says. One that says nothing ("of", 年) is skipped. */
export interface DateWord {
  month?: number;
  isWeekday?: boolean;
  /** The hours of the day that a word such as "pm" covers. */
  hours?: number[];
  offset?: number;
}

/** 2024-11-23 15:45 UTC. No field can be taken for another, so it shows the order of a format. */
export const EXAMPLE = 1_732_376_700_000;

const SPELLINGS: DateFormat[] = [
  { dateStyle: 'full', timeStyle: 'long' },
  { dateStyle: 'medium', timeStyle: 'short', hour12: true },
  'E d MMM a',
  'MMM',
  'MMMM',
];

/** How dates are spelt in a format and its locale, learnt from what they write. All text is normalized. */
export const dateSyntax = /* @__PURE__ */ memoizeByJson(
  (format: DateFormat | undefined, locale: string, timeZone: string, hasTime: boolean) => {
    const own = dateWriter(format, locale, timeZone, hasTime);
    const words = new Map<string, DateWord>();
    const writers = [
      own,
      ...[locale, 'en'].flatMap((tag) => SPELLINGS.map((it) => dateWriter(it, tag, timeZone, true))),
    ];
    for (const writer of writers) {
      // 24 days of 2024 that cover every month, weekday and hour.
      for (let hour = 0; hour < 24; hour++) {
        const month = (hour % 12) + 1;
        const ms = startOfDay(Date.UTC(2024, month - 1, 15 + (hour % 5)) / DAY, timeZone) + hour * 3_600_000;
        for (const { type, value } of writer.formatToParts(ms)) {
          const text = normalizeTyped(value).replace(/\.$/, '');
          const isName = /month|weekday|Period|Name/.test(type) && /\p{L}/u.test(text);
          // A month with a digit in it (3月) is read as that number.
          const isWhole = isName && !(type === 'month' && /\d/.test(text));
          for (const key of isWhole ? [text] : (text.match(/[\p{L}\p{M}]+/gu) ?? [])) {
            const word = words.get(key) ?? {};
            words.set(key, word);
            if (!isWhole) continue;
            if (type === 'month') word.month ??= month;
            if (type === 'weekday') word.isWeekday = true;
            if (type === 'dayPeriod') (word.hours ??= []).push(hour);
            if (type === 'timeZoneName') word.offset = zoneOffset(ms, timeZone);
          }
        }
      }
    }
    for (const [alias, key] of [
      ['sept', 'sep'],
      ['a.m', 'am'],
      ['p.m', 'pm'],
    ] as const) {
      if (!words.has(alias)) words.set(alias, { ...words.get(key) });
    }

    const parts = own.formatToParts(EXAMPLE).map(({ type, value }) => ({ type, value: normalizeTyped(value) }));
    const order = (list: { type: string }[]) =>
      list.map(({ type }) => (/^(year|month|day)$/.test(type) ? type[0] : '')).join('');
    const types = parts.map(({ type }) => type);
    const calendar = new Intl.DateTimeFormat(locale, { year: 'numeric', numberingSystem: 'latn' });
    const offset = dateWriter({ hour: 'numeric', timeZoneName: 'shortOffset' }, locale, 'Etc/GMT-1', true)
      .formatToParts(EXAMPLE)
      .find(({ type }) => type === 'timeZoneName');
    const gmt = anyOf([normalizeTyped(offset?.value ?? '').replace(/ ?\+1 ?/, '')]);
    return {
      /** The locale's word for GMT beside an offset, which is captured when it comes first. */
      gmt: new RegExp(`${gmt}(?= ?[+-]\\d)|([+-][\\d:]+) ${gmt}`),
      words,
      word: new RegExp(anyOf(words.keys()).replace(/\d(?=\||$)/g, '$&(?!\\d)'), 'g'),
      /** The order of year, month and day, such as `dmy`, in the format and in the locale's numeric dates. */
      ownOrder: order(parts),
      localeOrder: order(dateWriter({ dateStyle: 'short' }, locale, timeZone, false).formatToParts(EXAMPLE)),
      isPattern: typeof format === 'string',
      namesMonth: parts.some(({ type, value }) => type === 'month' && !/\d/.test(value)),
      isTimeFirst: types.includes('hour') && types.indexOf('hour') < types.indexOf('day'),
      hasBareHour: types.includes('hour') && !types.includes('minute'),
      /** Cuts up a pattern whose numbers touch, such as `yyyyMMdd`. */
      packed:
        typeof format === 'string' && /([ydHhms]|(?<!M)MM)(?!\1|MMM)[yMdHhms]/.test(format.replace(/M{3,}/g, ' '))
          ? new RegExp(
              `^${parts.map(({ type, value }) => (/^\d+$/.test(value) ? `(\\d{${value.length}})` : type === 'offset' ? '(.*)' : '(\\D*?)')).join('')}$`,
            )
          : undefined,
      /** 2024 in the locale's usual calendar: 2567 in Thai. */
      localYear: Number(/\d+/.exec(calendar.format(EXAMPLE))),
    };
  },
);
