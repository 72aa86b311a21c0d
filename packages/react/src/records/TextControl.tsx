import type { Column } from '@colonnade/columns';
import { unitOf } from '@colonnade/columns/internal';
import { useId, useRef, type ChangeEvent } from 'react';
import { useBrowserLayoutEffect } from '../ui/hooks/browser';
import { useColonnade } from '../ui/provider/settings';
import { classNames } from '../ui/theme/classNames';
import type { EditorProps } from '../values/cells/EditorProps';
import { PickDate } from '../values/inputs/PickDate';
import { repeatedTimeNote } from '../values/inputs/repeatedTime';

interface TextControlProps<Row> {
  column: Column<Row>;
  row: Row | undefined;
  text: string;
  onText: (text: string) => void;
  /** Why the text cannot be read. */
  fault: string | undefined;
  onInvalid: () => void;
  isMultiline: boolean;
  inputProps: EditorProps<Row>['inputProps'];
}

/** The box of a field whose value is typed, with its unit or its calendar. */
export function TextControl<Row>(props: TextControlProps<Row>) {
  const { column, row, text, onText, fault, inputProps } = props;
  const { type } = column;
  const ctx = useColonnade();
  const id = useId();
  const box = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const Box = props.isMultiline ? 'textarea' : 'input';
  useBrowserLayoutEffect(() => box.current?.setCustomValidity(fault ?? ''), [fault, Box]);

  const isNumber = type.filter === 'range' && !!type.configure;
  // The unit is whatever the locale writes around a zero.
  const zero = isNumber ? type.format(0, ctx, row === undefined ? undefined : unitOf(column, row)) : '';
  const [before, after] = zero
    .replace(/\p{Cf}/gu, '')
    .split(/\p{Nd}(?:.*\p{Nd})?/u)
    .map((part) => part.trim());
  const note = repeatedTimeNote(column, text, ctx);
  const unit = (side: string, sign: string | undefined) =>
    sign && (
      <span id={`${id}-${side}`} className="colonnade-muted">
        {sign}
      </span>
    );
  const describedBy = classNames(
    inputProps['aria-describedby'],
    before && `${id}-before`,
    after && `${id}-after`,
    note && `${id}-note`,
  );

  return (
    <>
      <div className="colonnade-input colonnade-field-box">
        {unit('before', before)}
        <Box
          ref={box}
          {...inputProps}
          aria-describedby={describedBy || undefined}
          required={column.required}
          // The decimal keypad of an iPhone has no minus.
          inputMode={isNumber && Number(column.min) >= 0 ? 'decimal' : undefined}
          autoComplete="off"
          spellCheck={type.filter === 'text' ? undefined : false}
          value={text}
          onChange={(event: ChangeEvent<{ value: string }>) => onText(event.target.value)}
          onInvalid={props.onInvalid}
        />
        {unit('after', after)}
        {type.filter === 'days' && !inputProps.disabled && (
          <PickDate
            column={column}
            text={text}
            onText={(picked) => {
              onText(picked);
              box.current?.focus();
            }}
          />
        )}
      </div>
      {note && (
        <div id={`${id}-note`} className="colonnade-select-note" aria-live="polite">
          {note}
        </div>
      )}
    </>
  );
}
