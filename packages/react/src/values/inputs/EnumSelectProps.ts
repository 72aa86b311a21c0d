import type { Enum, EnumOption, EnumValue } from '@colonnade/columns';
import type { ReactNode } from 'react';

/** What an `EnumSelect` takes, whether it chooses one value or many. */
export interface CommonProps<Value extends EnumValue> {
  /** An enum, or a list such as `enumOptions` gives. More than ten options get a search box. */
  options: Enum<Value> | readonly EnumOption<Value>[];
  /** Shown above the dropdown, and its name for a screen reader. */
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean | undefined;
  /** Shown while nothing is chosen. */
  placeholder?: string | undefined;
  /** A hint under the dropdown. */
  description?: ReactNode;
  /** What is wrong with the choice. It marks the dropdown invalid. */
  error?: ReactNode;
  /** The name under which a form submits each chosen code. */
  name?: string | undefined;
  /** Stops a form from being submitted with nothing chosen, and removes the clear button. */
  required?: boolean | undefined;
  /** Stops changes, and leaves the dropdown out of a submitted form. */
  disabled?: boolean | undefined;
  /** Called when focus leaves the dropdown, but not when it moves into the list. */
  onBlur?: (() => void) | undefined;
  /** The id of the button that opens the list. */
  id?: string | undefined;
  /** Added to the outermost element. */
  className?: string | undefined;
  /** Ids of your own elements that describe the dropdown. */
  'aria-describedby'?: string | undefined;
}

/** What an `EnumSelect` takes to choose one value. */
export interface SingleProps<Value extends EnumValue> {
  /** Lets several options be chosen. Values are then arrays. */
  multiple?: false | undefined;
  /** The chosen code, or `null` for none, when you keep it in your own state. */
  value?: Value | null | undefined;
  /** The code chosen at first, and after a form's reset. */
  defaultValue?: Value | null | undefined;
  /** Called with the new code, or `null` when it is cleared. */
  onValueChange?: ((value: Value | null) => void) | undefined;
}

/** What an `EnumSelect` takes to choose many values. */
export interface MultipleProps<Value extends EnumValue> {
  /** Lets any number of values be chosen. */
  multiple: true;
  /** The chosen values, when you keep them. */
  value?: readonly Value[] | null | undefined;
  /** The values chosen to start with, when the dropdown keeps them. */
  defaultValue?: readonly Value[] | null | undefined;
  /** Called with all the chosen values on each change. */
  onValueChange?: ((value: Value[]) => void) | undefined;
}

/** The props of `EnumSelect`. The type of its values comes from `options` alone. */
export type EnumSelectProps<Value extends EnumValue = EnumValue> = CommonProps<Value> &
  (SingleProps<NoInfer<Value>> | MultipleProps<NoInfer<Value>>);
