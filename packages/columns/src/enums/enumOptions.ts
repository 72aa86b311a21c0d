import type { Context } from '@colonnade/formatters';
import { localText } from '../LocalText';
import { unknownName } from '../unknownName';
import type { Enum, EnumValue, Tone } from './Enum';

/** An enum's member with its texts in one language, ready for a dropdown. */
export interface EnumOption<Value extends EnumValue = EnumValue> {
  /** The code that rows hold. */
  value: Value;
  /** The text shown for the value. */
  label: string;
  /** The colour of its badge. */
  tone?: Tone;
  /** Shown before the label: a React element or component, or text such as an emoji. */
  icon?: string | object;
  /** More about the option, shown with its label. */
  description?: string;
  /** The option is shown, but cannot be chosen. */
  disabled?: boolean;
}

/** What {@link enumOptions} takes. */
export interface EnumOptionsOptions<Value extends EnumValue> extends Context {
  /** Only these codes, in this order. */
  include?: readonly Value[];
  /** Never these codes. */
  exclude?: readonly Value[];
}

/** Lists an enum's members as `{ value, label }` for any dropdown. */
export function enumOptions<Value extends EnumValue>(
  source: Enum<Value>,
  options: EnumOptionsOptions<NoInfer<Value>> = {},
): EnumOption<Value>[] {
  const find = (list: string) => (code: Value) => {
    const member = source.options.find(({ value }) => value === code);
    if (!member) throw unknownName(`${list} lists`, String(code), 'a code of the enum', source.values.map(String));
    return member;
  };
  const excluded = options.exclude?.map(find('exclude'));
  return [...new Set(options.include?.map(find('include')) ?? source.options)]
    .filter((member) => !excluded?.includes(member))
    .map(({ label, description, ...rest }) => ({
      ...rest,
      label: localText(label, options),
      ...(description && { description: localText(description, options) }),
    }));
}
