import { DirectionProvider } from '@base-ui/react/direction-provider';
import type { EnumValue } from '@colonnade/columns';
import {
  forwardRef,
  Fragment,
  useCallback,
  useId,
  useRef,
  useState,
  type ForwardedRef,
  type ReactElement,
  type RefAttributes,
} from 'react';
import { directionOf } from '../../ui/hooks/dom';
import { useTranslate } from '../../ui/provider/useTranslate';
import { classNames } from '../../ui/theme/classNames';
import { Icon, IconButton } from '../../ui/theme/Icon';
import type { CommonProps, EnumSelectProps, MultipleProps, SingleProps } from './EnumSelectProps';
import { OptionLabel } from './OptionContent';
import { SearchList } from './SearchList';
import { ShortList } from './ShortList';
import { useChoice } from './useChoice';
import { useFormEvent } from './useFormEvent';

const LONGEST_WITHOUT_SEARCH = 10;
const MOST_LABELS_SHOWN = 3;

function EnumSelectField(props: EnumSelectProps, ref: ForwardedRef<HTMLButtonElement>) {
  const { label, description, error, name, multiple = false, required = false, disabled = false } = props;
  const translate = useTranslate();
  const ownId = useId();
  const id = props.id ?? ownId;
  const { options, chosen, codes, choose, reset } = useChoice(props);
  const [open, setOpen] = useState(false);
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

  const describedBy = classNames(
    !!error && `${ownId}-error`,
    !!description && `${ownId}-description`,
    props['aria-describedby'],
  );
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
        <DirectionProvider direction={open && home ? directionOf(home) : 'ltr'}>
          <List
            label={label}
            options={options}
            home={home}
            root={{
              multiple,
              name,
              required,
              disabled,
              open,
              onOpenChange: setOpen,
              value: multiple ? codes : (codes[0] ?? null),
              onValueChange: choose,
            }}
            trigger={{
              id,
              ref: setButton,
              className: 'colonnade-input colonnade-select-button',
              title: chosen.map((option) => option.label).join(', ') || undefined,
              'aria-labelledby': `${ownId}-label`,
              'aria-describedby': describedBy || undefined,
              'aria-invalid': error ? true : undefined,
              children: summary,
            }}
          />
        </DirectionProvider>
        {chosen.length > 0 && !required && !disabled && (
          <IconButton
            icon="close"
            label={translate('clear')}
            aria-describedby={`${ownId}-label`}
            onClick={() => {
              button.current?.focus();
              choose(null);
            }}
          />
        )}
      </div>
      {description && (
        <div id={`${ownId}-description`} className="colonnade-select-note">
          {description}
        </div>
      )}
      {error && (
        <div id={`${ownId}-error`} className="colonnade-select-error" role="alert">
          {error}
        </div>
      )}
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
