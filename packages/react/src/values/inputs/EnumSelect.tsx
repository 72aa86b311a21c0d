import { defineEnum, enumOptions, type Enum, type EnumOption, type EnumValue } from '@colonnade/columns';
import { isBlank } from '@colonnade/formatters/internal';
import { forwardRef, Fragment, useCallback, useId, useMemo, useRef, useState } from 'react';
import type { ForwardedRef, ReactElement, ReactNode, RefAttributes } from 'react';
import {
  classNames,
  Icon,
  IconButton,
  sameItems,
  useColonnade,
  useControlled,
  useStable,
  useTranslate,
} from '../../ui';
import { notesFor } from './notesFor';
import { SearchList } from './SearchList';
import { ShortList } from './ShortList';
import { codeOf, OptionLabel } from './useCombobox';
import { useFormEvent } from './useFormEvent';

/** What an `EnumSelect` takes, whether it chooses one value or many. */
interface CommonProps<Value extends EnumValue> {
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
interface SingleProps<Value extends EnumValue> {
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
interface MultipleProps<Value extends EnumValue> {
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

const LONGEST_WITHOUT_SEARCH = 10;
const MOST_LABELS_SHOWN = 3;

const toList = (value: EnumSelectProps['value']): EnumValue[] => [value ?? []].flat().filter((code) => !isBlank(code));

/** Keeps what is chosen, and turns the codes that a list reports as text back into the enum's own values. */
function useChoice(props: EnumSelectProps) {
  const ctx = useColonnade();
  const source = useStable(props.options);
  const options = useMemo(() => enumOptions('options' in source ? source : defineEnum(source), ctx), [source, ctx]);
  const byCode = useMemo(() => new Map(options.map((option) => [codeOf(option), option])), [options]);

  const initial = toList(props.defaultValue);
  const {
    value: values,
    expected,
    update,
  } = useControlled(
    props.value === undefined ? undefined : toList(props.value),
    initial,
    (next) => (props.multiple ? props.onValueChange?.(next) : props.onValueChange?.(next[0] ?? null)),
    sameItems,
  );
  const codes = useStable(values.map(String));
  const chosen = values.map((value): EnumOption => byCode.get(String(value)) ?? { value, label: String(value) });

  function set(next: EnumValue[]) {
    if (!sameItems(next, values) || !sameItems(next, expected())) update(() => next);
  }

  function pick(code: string) {
    const picked = toList(byCode.get(code)?.value);
    if (!props.multiple) return set(picked);
    // Made on what the owner is expected to hold, so that a tick counts before the one before it has been echoed.
    const wasTicked = expected().map(String).includes(code);
    update((last) => [...last.filter((value) => String(value) !== code), ...(wasTicked ? [] : picked)]);
  }

  return { options, chosen, codes, pick, clear: () => set([]), reset: () => set(initial) };
}

function EnumSelectField(props: EnumSelectProps, ref: ForwardedRef<HTMLButtonElement>) {
  const { label, description, error, name, multiple = false, required = false, disabled = false } = props;
  const translate = useTranslate();
  const ownId = useId();
  const id = props.id ?? ownId;
  const { options, chosen, codes, pick, clear, reset } = useChoice(props);
  const [home, setHome] = useState<HTMLElement | null>(null);
  const button = useRef<HTMLButtonElement | null>(null);
  const List = options.length > LONGEST_WITHOUT_SEARCH ? SearchList : ShortList;
  const setButton = useCallback(
    (element: HTMLButtonElement | null) => {
      button.current = element;
      if (typeof ref === 'function') return ref(element);
      if (ref) ref.current = element;
    },
    [ref],
  );
  useFormEvent(button, 'reset', reset);

  const { attributes, notes } = notesFor(ownId, description, error, props['aria-describedby']);
  const summary = (
    <>
      <span className="colonnade-select-value">
        {chosen.length === 0 && <span className="colonnade-muted">{props.placeholder ?? translate('choose')}</span>}
        {chosen.slice(0, MOST_LABELS_SHOWN).map((option, index) => (
          <Fragment key={option.value}>
            {index > 0 && (option.tone ? ' ' : ', ')}
            <OptionLabel option={option} />
          </Fragment>
        ))}
      </span>
      {chosen.length > MOST_LABELS_SHOWN && (
        <span className="colonnade-muted">+{chosen.length - MOST_LABELS_SHOWN}</span>
      )}
      <Icon name="down" />
    </>
  );

  return (
    <div
      ref={setHome}
      className={classNames('colonnade colonnade-select', props.className)}
      onBlur={(event) => !event.currentTarget.contains(event.relatedTarget) && props.onBlur?.()}
    >
      <label
        id={`${ownId}-label`}
        htmlFor={id}
        className={props.hideLabel ? 'colonnade-unseen' : 'colonnade-select-label'}
      >
        {label}
      </label>
      <div className="colonnade-select-control">
        <List
          {...{ label, options, codes, multiple, home }}
          onPick={pick}
          field={{ name, required, disabled }}
          trigger={{
            id,
            ref: setButton,
            className: 'colonnade-input colonnade-select-button',
            title: chosen.map((option) => option.label).join(', ') || undefined,
            'aria-labelledby': `${ownId}-label`,
            ...attributes,
            children: summary,
          }}
        />
        {chosen.length > 0 && !required && !disabled && (
          <IconButton
            icon="close"
            label={translate('clear')}
            aria-describedby={`${ownId}-label`}
            onClick={() => {
              button.current?.focus();
              clear();
            }}
          />
        )}
      </div>
      {notes}
    </div>
  );
}

/** A ref to the button that opens the list. */
type ButtonRef = RefAttributes<HTMLButtonElement>;

/** The forms that an `EnumSelect` takes. */
interface EnumSelectComponent {
  /** Chooses one value. */
  <Value extends EnumValue>(props: CommonProps<Value> & SingleProps<NoInfer<Value>> & ButtonRef): ReactElement;
  /** Chooses any number of values. */
  <Value extends EnumValue>(props: CommonProps<Value> & MultipleProps<NoInfer<Value>> & ButtonRef): ReactElement;
  /** Takes either form, for a wrapper that passes its props on. */
  <Value extends EnumValue>(props: EnumSelectProps<Value> & ButtonRef): ReactElement;
}

/** A labelled dropdown for an enum. Its values keep their type, and its `ref` is the button that opens the list. */
// `forwardRef`, which React 18 needs, drops type parameters.
export const EnumSelect = /* @__PURE__ */ forwardRef(EnumSelectField) as EnumSelectComponent;
