import type { EnumOption } from '@colonnade/columns';
import { isBlank } from '@colonnade/formatters/internal';
import { Fragment, useId, useImperativeHandle, useRef, useState } from 'react';
import type { ComponentType, ForwardedRef, ReactNode, RefAttributes } from 'react';
import { classNames, Icon, IconButton, sameItems, useControlled, useStable, useTranslate } from '../../ui';
import { notesFor } from './notesFor';
import type { ListProps } from './SearchList';
import { OptionLabel } from './useCombobox';
import { useFormEvent } from './useFormEvent';

/** What every dropdown takes, whether it chooses one value or many. */
export interface DropdownProps {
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

/** What a dropdown takes to choose one value. */
export interface SingleProps<Value> {
  /** Lets several options be chosen. Values are then arrays. */
  multiple?: false | undefined;
  /** The chosen code, or `null` for none, when you keep it in your own state. */
  value?: Value | null | undefined;
  /** The code chosen at first, and after a form's reset. */
  defaultValue?: Value | null | undefined;
  /** Called with the new code, or `null` when it is cleared. */
  onValueChange?: ((value: Value | null) => void) | undefined;
}

/** What a dropdown takes to choose many values. */
export interface MultipleProps<Value> {
  /** Lets any number of values be chosen. */
  multiple: true;
  /** The chosen values, when you keep them. */
  value?: readonly Value[] | null | undefined;
  /** The values chosen to start with, when the dropdown keeps them. */
  defaultValue?: readonly Value[] | null | undefined;
  /** Called with all the chosen values on each change. */
  onValueChange?: ((value: Value[]) => void) | undefined;
}

/** A ref to the button that opens the list. */
export type ButtonRef = RefAttributes<HTMLButtonElement>;

const MOST_LABELS_SHOWN = 3;

const isList = <Value,>(value: Value | readonly Value[]): value is readonly Value[] => Array.isArray(value);
const toList = <Value,>(value: Value | readonly Value[] | null | undefined): Value[] =>
  (isList(value) ? value : [value]).filter((each): each is Value => !isBlank(each));

/** Keeps what is chosen. A list reports codes as text, which `valueOf` turns back into values. */
export function useChoice<Value>(
  props: SingleProps<Value> | MultipleProps<Value>,
  valueOf: (code: string) => Value | undefined,
) {
  const initial = toList<Value>(props.defaultValue);
  const {
    value: values,
    expected,
    update,
  } = useControlled(
    props.value === undefined ? undefined : toList<Value>(props.value),
    initial,
    (next) => (props.multiple ? props.onValueChange?.(next) : props.onValueChange?.(next[0] ?? null)),
    sameItems,
  );
  const codes = useStable(values.map(String));

  function set(next: Value[]) {
    if (!sameItems(next, values) || !sameItems(next, expected())) update(() => next);
  }

  function pick(code: string) {
    const picked = toList(valueOf(code));
    if (!props.multiple) return set(picked);
    // Made on what the owner is expected to hold, so that a tick counts before the one before it has been echoed.
    const wasTicked = expected().map(String).includes(code);
    update((last) => [...last.filter((value) => String(value) !== code), ...(wasTicked ? [] : picked)]);
  }

  return { values, codes, pick, clear: () => set([]), reset: () => set(initial) };
}

interface DropdownParts extends DropdownProps, Pick<ListProps, 'options' | 'records'> {
  multiple?: boolean | undefined;
  List: ComponentType<ListProps>;
  chosen: readonly EnumOption[];
  choice: Omit<ReturnType<typeof useChoice>, 'values'>;
  buttonRef: ForwardedRef<HTMLButtonElement>;
}

/** A dropdown's label, button, list and notes. */
export function Dropdown({ List, options, records, chosen, choice, buttonRef, ...props }: DropdownParts) {
  const { label, description, error, name, multiple = false, required = false, disabled = false } = props;
  const translate = useTranslate();
  const ownId = useId();
  const id = props.id ?? ownId;
  const { codes, pick, clear, reset } = choice;
  const [home, setHome] = useState<HTMLElement | null>(null);
  const button = useRef<HTMLButtonElement | null>(null);
  // Each kind of list has a button of its own.
  // oxlint-disable-next-line react/exhaustive-deps
  useImperativeHandle(buttonRef, () => button.current!, [List]);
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
          {...{ label, options, records, codes, multiple, home }}
          onPick={pick}
          field={{ name, required, disabled }}
          trigger={{
            id,
            ref: button,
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
