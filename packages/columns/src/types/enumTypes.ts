import { parseEnum, type ParseResult, type ResolvedContext } from '@colonnade/formatters';
import { displayText, memoize } from '@colonnade/formatters/internal';
import type { EnumValue } from '../enums/Enum';
import { enumOptions } from '../enums/enumOptions';
import type { TypeOptions, ValueType } from './ValueType';

export function enumType({ enum: members, sortBy }: TypeOptions): ValueType {
  if (!members?.options) throw new TypeError('Colonnade: an enum column needs an enum. Make one with defineEnum.');
  // By text too, because files and links bring the code 1 as "1".
  const positions = new Map<unknown, number>([
    ...members.values.map((value, index) => [String(value), index] as const),
    ...members.values.map((value, index) => [value, index] as const),
  ]);
  const key = (value: unknown) => positions.get(value) ?? positions.get(displayText(value));
  const label = (value: unknown, ctx: ResolvedContext) => members.label(value, ctx);
  const choices = ({ locale, timeZone, messages }: ResolvedContext) =>
    // A context may be a caller's whole options, whose `include` is about columns.
    enumOptions(members, { locale, timeZone, messages });
  return {
    name: 'enum',
    kind: 'code',
    align: 'start',
    filter: 'options',
    format: label,
    parse: (text, ctx) => parseEnum<EnumValue>(text, { ...ctx, options: choices(ctx) }),
    key,
    sortKey: sortBy === 'label' ? label : undefined,
    searchText: label,
    choices,
  };
}

const LIST_SEPARATOR = /[,;\n、，،]/;

export function enumListType(options: TypeOptions): ValueType {
  const item = enumType(options);
  const format: ValueType['format'] = (value, ctx) =>
    listItems(value)
      .map((member) => item.format(member, ctx))
      .join(', ');
  const key: ValueType['key'] = (value, ctx) => {
    const positions = listItems(value).map((member) => item.key(member, ctx));
    // Texts are compared with their digits in numeric order, so this orders lists item by item.
    return Array.isArray(value) && positions.every((at) => typeof at === 'number') ? positions.join(' ') : undefined;
  };
  return {
    ...item,
    name: 'enumList',
    kind: 'list',
    item,
    format,
    parse: (text, ctx) =>
      parseList(
        text.split(LIST_SEPARATOR),
        memoize((part: string) => item.parse(part, ctx)),
      ),
    key,
    sortKey: options.sortBy === 'label' ? format : undefined,
    searchText: format,
  };
}

/** The items of a list value. A lone value counts as a list of one. */
export function listItems(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [value];
}

/** A label may hold a separator itself, so the longest run of parts that names an option wins. */
function parseList(parts: string[], parseItem: (text: string) => ParseResult<unknown>): ParseResult<unknown> {
  const LONGEST_RUN = 8;
  const values = new Set<unknown>();
  for (let start = 0, end; start < parts.length; start = end) {
    end = Math.min(parts.length, start + LONGEST_RUN);
    let result = parseItem(parts.slice(start, end).join(','));
    while (!result.ok && end > start + 1) result = parseItem(parts.slice(start, --end).join(','));
    if (!result.ok) return result;
    if (result.value !== null) values.add(result.value);
  }
  return { ok: true, value: values.size > 0 ? [...values] : null };
}

export const joinItems = (list: unknown) => listItems(list).map(displayText).join(', ');
