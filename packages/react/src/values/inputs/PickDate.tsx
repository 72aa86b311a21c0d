import { parseCell, type Column } from '@colonnade/columns';
import { editText, hasTime } from '@colonnade/columns/internal';
import { zoneOffset } from '@colonnade/formatters/internal';
import { useColonnade } from '../../ui/provider/settings';
import { useTranslate } from '../../ui/provider/useTranslate';
import { CalendarButton } from './CalendarButton';

/** The browser's calendar, for a box that holds a day or an instant as text. */
export function PickDate<Row>({
  column,
  text,
  onText,
}: {
  column: Column<Row>;
  text: string;
  onText: (text: string) => void;
}) {
  const ctx = useColonnade();
  const read = (typed: string) => {
    const parsed = parseCell(column, typed, ctx);
    return parsed.ok && typeof parsed.value === 'string' ? parsed.value : undefined;
  };
  const onTheClock = (ms: number) => new Date(ms + zoneOffset(ms, ctx.timeZone)).toISOString().slice(0, 16);
  const iso = read(text);
  return (
    <CalendarButton
      label={useTranslate()('pickDate')}
      hasTime={hasTime(column)}
      day={iso && hasTime(column) ? onTheClock(Date.parse(iso)) : (iso ?? '')}
      onPick={(picked) => onText(read(picked) ? editText(column, read(picked), ctx) : picked)}
    />
  );
}
