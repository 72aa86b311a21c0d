import type { LocalText } from '../LocalText';
import { readable } from '../readable';
import { defineEnum, memberDetails } from './defineEnum';
import type { Enum, EnumMember, EnumMemberDetails, EnumValue } from './Enum';

/** The names of a TypeScript enum's members. */
type MemberName<Source> = keyof Source & string;

/** Makes an enum from a TypeScript `enum`. Labels are keyed by member name, and default to the name made readable. */
export function fromEnum<Source extends Record<string, EnumValue>>(
  source: Source,
  labels?: { readonly [Name in MemberName<Source>]?: LocalText | EnumMemberDetails },
): Enum<Source[MemberName<Source>]> {
  // A numeric enum also maps each number back to its name.
  const isReverse = (name: string) => {
    const forward = source[String(source[name])];
    return typeof forward === 'number' && String(forward) === name;
  };
  // `Object.keys` forgets that these are the enum's own names.
  const names = Object.keys(source).filter((name) => !isReverse(name)) as MemberName<Source>[];
  const members = names
    .filter((name) => names.find((first) => source[first] === source[name]) === name)
    .map((name): EnumMember<Source[MemberName<Source>]> => {
      const details = memberDetails(labels && Object.hasOwn(labels, name) ? labels[name] : undefined);
      const label = details.label ?? readable(/^[A-Z]{4,}$/.test(name) ? name.toLowerCase() : name);
      return { ...details, label, value: source[name] };
    });
  return defineEnum<Source[MemberName<Source>]>(members);
}
