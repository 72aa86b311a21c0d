import type { Context } from '@colonnade/formatters';
import type { LocalText } from '../LocalText';

/** What an enum's codes can be. */
export type EnumValue = string | number;

/** The colour of an option's badge. */
export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

/** How one member of an enum is shown. */
export interface EnumMemberDetails {
  /** The text shown for the value. */
  label?: LocalText;
  /** The colour of its badge. */
  tone?: Tone;
  /** Shown before the label: a React element or component, or text such as an emoji. Files leave it out. */
  icon?: string | object;
  /** A second line in a dropdown. */
  description?: LocalText;
  /** Still shown where a row holds it, but it cannot be chosen. */
  disabled?: boolean;
}

/** One member of an enum. */
export interface EnumMember<Value extends EnumValue = EnumValue> extends EnumMemberDetails {
  /** The code that rows hold. */
  value: Value;
  /** The text shown for the value. */
  label: LocalText;
}

/** A fixed, ordered set of codes with labels. */
export interface Enum<Value extends EnumValue = EnumValue> {
  /** The codes, in declared order. */
  readonly values: readonly Value[];
  /** The members, in declared order. */
  readonly options: readonly EnumMember<Value>[];
  /** A code's label. An unknown code shows as it is, and a blank as `''`. */
  readonly label: (value: unknown, ctx?: Context) => string;
  /** Whether a value is one of the codes. */
  readonly is: (value: unknown) => value is Value;
}
