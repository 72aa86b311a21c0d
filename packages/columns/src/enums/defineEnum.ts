import { displayText, isBlank } from '@colonnade/formatters/internal';
import { localText, type LocalText } from '../LocalText';
import type { Enum, EnumMember, EnumMemberDetails, EnumValue } from './Enum';

/** The number that a key stands for, or `string` when it is not one. */
type AsNumber<Code> = Code extends number
  ? Code
  : Code extends `${infer Digits extends number}`
    ? `${Digits}` extends Code
      ? Digits
      : string
    : string;

/** An object's keys are always text at run time, so keys that all spell numbers are taken as numbers. */
type Codes<Code> = AsNumber<Code> extends number ? AsNumber<Code> : `${Code & EnumValue}`;

/**
 * Makes an enum from a list of codes, a list of `{ value, label, … }`, or `{ code: label or details }`.
 * In the last form, codes that all spell numbers are numbers, and JavaScript puts them in rising order.
 */
export function defineEnum<const Value extends EnumValue>(
  members: readonly (Value | (EnumMemberDetails & { value: Value }))[],
): Enum<Value>;
/** Makes an enum from an object whose keys are the codes, each with its label or its details. */
export function defineEnum<Code extends EnumValue>(
  members: Readonly<Record<Code, LocalText | EnumMemberDetails>>,
): Enum<Codes<Code>>;
export function defineEnum(members: MemberList | MemberRecord): Enum {
  const options = (isList(members) ? members : toList(members)).map((member): EnumMember => {
    const details = typeof member === 'object' ? member : { value: member };
    return { ...details, label: details.label ?? String(details.value) };
  });

  const byCode = new Map<string, EnumMember>();
  for (const option of options) {
    const code = String(option.value);
    if (isBlank(option.value))
      throw new Error('Colonnade: an enum code cannot be blank. Use nullText to label blanks.');
    if (byCode.has(code)) throw new Error(`Colonnade: an enum lists the code "${code}" twice. Remove one.`);
    byCode.set(code, option);
  }

  return {
    values: options.map((option) => option.value),
    options,
    label(value, ctx) {
      if (isBlank(value)) return '';
      const code = displayText(value);
      return localText(byCode.get(code)?.label ?? code, ctx);
    },
    is: (value): value is EnumValue => !isBlank(value) && byCode.get(displayText(value))?.value === value,
  };
}

type MemberList = readonly (EnumValue | (EnumMemberDetails & { value: EnumValue }))[];
type MemberRecord = Readonly<Record<string, LocalText | EnumMemberDetails>>;

const isList = (members: MemberList | MemberRecord): members is MemberList => Array.isArray(members);

function toList(members: MemberRecord): MemberList {
  const entries = Object.entries(members);
  const numeric = entries.every(([code]) => Number.isFinite(Number(code)) && String(Number(code)) === code);
  return entries.map(([code, details]) => ({
    ...memberDetails(details),
    value: numeric ? Number(code) : code,
  }));
}

export function memberDetails(details: LocalText | EnumMemberDetails | undefined): EnumMemberDetails {
  return typeof details === 'object' ? details : { label: details };
}
