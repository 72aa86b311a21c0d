import { defineEnum, enumOptions, type Enum, type EnumOption, type EnumValue } from '@colonnade/columns';
import { forwardRef, useMemo, type ForwardedRef, type ReactElement } from 'react';
import { useColonnade, useStable } from '../../ui';
import {
  Dropdown,
  useChoice,
  type ButtonRef,
  type DropdownProps,
  type MultipleProps,
  type SingleProps,
} from './Dropdown';
import { SearchList } from './SearchList';
import { ShortList } from './ShortList';
import { codeOf } from './useCombobox';

/** What an `EnumSelect` takes, whether it chooses one value or many. */
interface CommonProps<Value extends EnumValue> extends DropdownProps {
  /** An enum, or a list such as `enumOptions` gives. More than ten options get a search box. */
  options: Enum<Value> | readonly EnumOption<Value>[];
}

/** The props of `EnumSelect`. The type of its values comes from `options` alone. */
export type EnumSelectProps<Value extends EnumValue = EnumValue> = CommonProps<Value> &
  (SingleProps<NoInfer<Value>> | MultipleProps<NoInfer<Value>>);

const LONGEST_WITHOUT_SEARCH = 10;

function EnumSelectField(props: EnumSelectProps, ref: ForwardedRef<HTMLButtonElement>) {
  const ctx = useColonnade();
  const source = useStable(props.options);
  const options = useMemo(() => enumOptions('options' in source ? source : defineEnum(source), ctx), [source, ctx]);
  const byCode = useMemo(() => new Map(options.map((option) => [codeOf(option), option])), [options]);
  const choice = useChoice(props, (code) => byCode.get(code)?.value);
  const chosen = choice.values.map((value) => byCode.get(String(value)) ?? { value, label: String(value) });
  const List = options.length > LONGEST_WITHOUT_SEARCH ? SearchList : ShortList;
  return <Dropdown {...props} {...{ List, options, chosen, choice }} buttonRef={ref} />;
}

/** The forms that an `EnumSelect` takes. */
interface EnumSelectComponent {
  /** Chooses one value. */
  <Value extends EnumValue>(props: CommonProps<Value> & SingleProps<NoInfer<Value>> & ButtonRef): ReactElement;
  /** Chooses any number of values. */
  <Value extends EnumValue>(props: CommonProps<Value> & MultipleProps<NoInfer<Value>> & ButtonRef): ReactElement;
  /** Takes either form, for a wrapper that passes its props on. */
  <Value extends EnumValue>(props: EnumSelectProps<Value> & ButtonRef): ReactElement;
}

/**
 * A labelled dropdown for an enum. Its values keep their type, and its `ref` is the button that opens the list.
 *
 * A blank or repeated code in `options` is an error. A value that is not an option shows as it is.
 *
 * More than ten options get a search box, and typing on the closed dropdown starts a search. It looks in labels and
 * descriptions, ignoring case and accents. Options are rendered 50 at a time as you scroll; in a list longer than that,
 * what is chosen comes first.
 *
 * A form submits each chosen code as text under `name`. Its reset restores `defaultValue` and calls `onValueChange`. A
 * dialog does not clip the list, and Escape closes the list before the dialog.
 */
// `forwardRef`, which React 18 needs, drops type parameters.
export const EnumSelect = /* @__PURE__ */ forwardRef(EnumSelectField) as EnumSelectComponent;
