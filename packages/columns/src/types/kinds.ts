import { displayText, startOfDay, toDay, toInstant, toTime } from '@colonnade/formatters/internal';
import { numericKey } from './Key';
import type { ValueType } from './ValueType';

/** What the types of one kind share. A type adds its name, its `format` and its `parse`. */
export type KindBase = Pick<ValueType, 'kind' | 'align' | 'filter' | 'key' | 'span'>;

export const textKind: KindBase = { kind: 'text', align: 'start', filter: 'text', key: displayText };

export const numberKind: KindBase = { kind: 'number', align: 'end', filter: 'range', key: numericKey };

/** Its key is days since 1970. */
export const dayKind: KindBase = { kind: 'day', align: 'start', filter: 'days', key: toDay };

/** Its key is epoch milliseconds. A day as an operand stands for all of that day in the time zone. */
export const instantKind: KindBase = {
  kind: 'instant',
  align: 'start',
  filter: 'days',
  key: (value, ctx) => toInstant(value, ctx.timeZone),
  span(operand, { timeZone }) {
    const day = isIsoDay(operand) ? toDay(operand) : undefined;
    if (day !== undefined) return [startOfDay(day, timeZone), startOfDay(day + 1, timeZone) - 1];
    const instant = toInstant(operand, timeZone);
    return instant === undefined ? undefined : [instant, instant];
  },
};

/** Its key is milliseconds since midnight. */
export const timeKind: KindBase = { kind: 'time', align: 'start', filter: 'range', key: toTime };

export const booleanKind: KindBase = {
  kind: 'boolean',
  align: 'start',
  filter: 'options',
  key: (value) => (typeof value === 'boolean' ? Number(value) : undefined),
};

export const isIsoDay = (value: unknown) => /^\d{4}-\d\d-\d\d$/.test(displayText(value));

/** Whether a type's values lie on the calendar. */
export const isDated = ({ kind }: Pick<ValueType, 'kind'>) => kind === 'day' || kind === 'instant';
