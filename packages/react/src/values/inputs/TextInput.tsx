import { parseCell, type Column } from '@colonnade/columns';
import { editText, fromScalar, toScalar } from '@colonnade/columns/internal';
import { parseDate, parseDateTime } from '@colonnade/formatters';
import { DAY, zoneOffset } from '@colonnade/formatters/internal';
import { useId, useRef, useState, type ChangeEvent, type InputHTMLAttributes, type KeyboardEvent } from 'react';
import { classNames, IconButton, isComposing, useBrowserLayoutEffect, useColonnade, useTranslate } from '../../ui';
import { Floating } from '../../ui/popups/Floating';
import { CALENDAR_ICON } from '../../ui/theme/moreIcons';
import { inputFor } from './inputFor';

type Box = HTMLInputElement | HTMLTextAreaElement;

interface TextInputProps<Row> extends InputHTMLAttributes<Box> {
  column: Column<Row>;
  text: string;
  onText: (text: string) => void;
  /** Makes it a textarea, since an input would drop the line breaks of a text that has them. */
  multiline?: boolean;
  rows?: number;
  /** A cell is its frame and has no room beneath, so the note floats. The caret starts after the text. */
  inCell?: boolean;
  /** What stands before and after the text, such as a currency's sign. */
  affixes?: readonly string[];
  /** Why the text cannot be read. It stops a native form. */
  fault?: string | undefined;
  /** Makes the calendar one of whole days, whose picks go here in place of the text. */
  dayPicker?: { label: string; onPick: (day: string) => void };
}

/** The box in which a value is typed, in a cell, a form or a filter. `onKeyDown` gets no key of an input method's. */
export function TextInput<Row>(props: TextInputProps<Row>) {
  const { column, text, onText, multiline, inCell, affixes = [], fault, dayPicker, onKeyDown, ...attributes } = props;
  const ctx = useColonnade();
  const translate = useTranslate();
  const id = useId();
  const [box, setBox] = useState<Box | null>(null);
  useBrowserLayoutEffect(() => box?.setCustomValidity(fault ?? ''), [box, fault]);
  useBrowserLayoutEffect(() => {
    if (inCell) box?.setSelectionRange(box.value.length, box.value.length);
  }, [box, inCell]);

  const input = inputFor(column.type);
  const isDate = input === 'date' || input === 'datetime-local';
  const parsed = isDate ? parseCell(column, text, ctx) : undefined;
  const iso = parsed?.ok && parsed.value !== null ? toScalar(column.type, parsed.value, ctx)?.toString() : undefined;
  const instant = iso && input === 'datetime-local' ? Date.parse(iso) : undefined;
  const onTheClock = instant === undefined ? iso : new Date(instant + zoneOffset(instant, ctx.timeZone)).toISOString();
  const offset = instant !== undefined && offsetOfRepeat(instant, ctx.timeZone);

  function pick(picked: string) {
    // A user's own type need not read ISO text.
    const read = (input === 'date' ? parseDate : parseDateTime)(picked, ctx);
    onText(read.ok ? editText(column, fromScalar(column.type, read.value), ctx) : picked);
    box?.focus();
  }

  const [before, after] = affixes.map(
    (affix, at) =>
      affix && (
        <span key={at} id={`${id}-${at}`} className="colonnade-muted">
          {affix}
        </span>
      ),
  );
  const note = offset && (
    <div id={`${id}-note`} className={inCell ? undefined : 'colonnade-select-note'} aria-live="polite">
      {translate('repeatedTime', { offset })}
    </div>
  );
  const described = [before && `${id}-0`, after && `${id}-1`, note && `${id}-note`].filter(Boolean).join(' ');
  const Tag = multiline ? 'textarea' : 'input';
  const content = (
    <>
      {before}
      <Tag
        ref={setBox}
        className="colonnade-bare-input"
        autoComplete="off"
        spellCheck={false}
        {...attributes}
        {...(inCell && { wrap: column.wrap ? 'soft' : 'off' })}
        aria-describedby={classNames(attributes['aria-describedby'], described) || undefined}
        value={text}
        onChange={(event: ChangeEvent<{ value: string }>) => onText(event.target.value)}
        onKeyDown={(event: KeyboardEvent<Box>) => isComposing(event) || onKeyDown?.(event)}
      />
      {after}
      {isDate && !attributes.disabled && (
        <Calendar
          label={dayPicker?.label ?? translate('pickDate')}
          type={dayPicker ? 'date' : input}
          value={onTheClock ?? ''}
          onPick={dayPicker?.onPick ?? pick}
          onRefused={() => box?.focus()}
        />
      )}
    </>
  );
  return (
    <>
      {inCell ? content : <div className="colonnade-input colonnade-text-input">{content}</div>}
      {!inCell && note}
      {inCell && note && box && (
        <Floating anchor={box} className="colonnade-cell-note colonnade-hint">
          {note}
        </Floating>
      )}
    </>
  );
}

/** When the clocks will show this instant's time again, the offset that means the second one. */
function offsetOfRepeat(instant: number, timeZone: string): string | undefined {
  const later = zoneOffset(instant + DAY, timeZone);
  const setBack = zoneOffset(instant, timeZone) - later;
  if (setBack <= 0 || zoneOffset(instant + setBack, timeZone) !== later) return undefined;
  return `GMT${later < 0 ? '-' : '+'}${new Date(Math.abs(later)).toISOString().slice(11, 16)}`;
}

interface CalendarProps {
  label: string;
  type: 'date' | 'datetime-local';
  /** The day and time on the clock in ISO form, or empty. */
  value: string;
  onPick: (value: string) => void;
  onRefused: () => void;
}

/** Opens the browser's own calendar. Its date field stays unseen, because that ignores the provider's locale. */
function Calendar({ label, type, value, onPick, onRefused }: CalendarProps) {
  const picker = useRef<HTMLInputElement>(null);
  function open() {
    try {
      picker.current?.showPicker();
    } catch {
      // Browsers refuse inside a cross-origin frame, where the day can still be typed.
      onRefused();
    }
  }
  return (
    <>
      <IconButton icon={CALENDAR_ICON} label={label} onClick={open} />
      <input
        ref={picker}
        type={type}
        className="colonnade-calendar"
        tabIndex={-1}
        aria-hidden
        value={value.slice(0, type === 'date' ? 10 : 16)}
        onChange={(event) => onPick(event.target.value)}
      />
    </>
  );
}
