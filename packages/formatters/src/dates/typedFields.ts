import { clockTime, readOffset, type DateFields } from './DateFields';
import type { dateSyntax, DateWord } from './dateSyntax';

const OFFSET =
  /(?:gmt|utc)(?: ?[+-]\d\d?(?:[:.]?\d\d){0,2})?|(?<=\d:\d\d(?:\.\d+)? ?(?:[ap]m ?)?)(?:z|[+-]\d\d(?::?\d\d)?)$|(?<=\d \d\d \d\d )[+-]\d\d:\d\d$/;
const TIME = /t?(?<!\d)(\d\d?):(\d\d?)(?::(\d\d?)(?:[.,](\d+))?)?(?!\d)/;
const NUMERIC = /^[ ,]*\d+ ?([-./ ]) ?\d+ ?\1 ?\d+[ ,.()-]*(\d\d?(\.\d+)+ *)?$/;

/** Finds the date and time in normalized text, if every number and word in it has a place. */
export function typedFields(typed: string, syntax: ReturnType<typeof dateSyntax>): DateFields | undefined {
  let offset: number | undefined;
  const words: DateWord[] = [];
  let clock: (string | undefined)[] = [];
  const rest = (syntax.packed?.exec(typed)?.slice(1).filter(Boolean).join(' ') ?? typed)
    .replace(syntax.gmt, 'gmt$1')
    .replace(OFFSET, (found) => {
      offset = readOffset(found);
      return ' ';
    })
    .replace(/(?<=\d)(st|nd|rd|th|er)\b/, ' ')
    .replace(syntax.word, (found) => {
      words.push(syntax.words.get(found) ?? {});
      return ' ';
    })
    .replace(TIME, (_, hour: string, minute: string, second?: string, fraction?: string) => {
      clock = [hour, minute, second, fraction];
      return ' ';
    });
  if (/[\p{L}\p{Sc}%+^]/u.test(rest) || Number.isNaN(offset)) return undefined;

  // Spanish "mar" is both Tuesday and March, so it is the month only when nothing else is.
  const months = words.filter((word) => word.month);
  const certain = months.filter((word) => !word.isWeekday);
  const named = (certain[0] ?? months.at(-1))?.month;
  const numbers = rest.match(/\d+/g) ?? [];
  const spare = numbers.length - (named ? 2 : 3);
  const [hours, otherHours] = words.flatMap((word) => (word.hours ? [word.hours] : []));
  if (certain.length > 1 || otherHours || spare < 0 || spare > (clock.length ? 0 : 4)) return undefined;
  if (spare === 1 && !hours && !syntax.hasBareHour) return undefined;
  // Where no word or pattern says otherwise, only its separators tell a date from other numbers ("1 12.50").
  if (!words.length && !syntax.isPattern && !NUMERIC.test(rest)) return undefined;
  if (spare) clock = numbers.splice(syntax.isTimeFirst ? 0 : -spare, spare);

  let time: number | undefined;
  if (clock.length) {
    const written = Number(clock[0]);
    const hour = hours ? hours.find((it) => it === written || it % 12 === (written === 12 ? 0 : written)) : written;
    time = clockTime(hour ?? NaN, clock[1], clock[2], clock[3]);
    if (Number.isNaN(time)) return undefined;
  }

  const orders = named
    ? [syntax.ownOrder, 'dy', 'yd'].map((order) => order.replace('m', ''))
    : [syntax.namesMonth ? '' : syntax.ownOrder, syntax.localeOrder, 'ymd'];
  const order = orders.find(
    (it) =>
      it.length === numbers.length &&
      numbers.every((number, index) => (it[index] === 'y' ? /^(\d\d){1,2}$/.test(number) : number.length < 3)),
  );
  if (!order) return undefined;
  const field = (letter: string) => numbers[order.indexOf(letter)] ?? '';
  const year = Number(field('y'));
  return {
    // The POSIX rule for two digits. It is fixed, so that a file reads the same next year.
    year: field('y').length > 2 ? year : year + (year < 69 ? 2000 : 1900),
    month: named ?? Number(field('m')),
    day: Number(field('d')),
    time,
    offset,
    namedOffset: words.find((word) => word.offset !== undefined)?.offset,
  };
}
