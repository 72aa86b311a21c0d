import { parseCell, type Column } from '@colonnade/columns';
import { editText, hasTime } from '@colonnade/columns/internal';
import { zoneOffset } from '@colonnade/formatters/internal';
import { CalendarButton } from '../filters/CalendarButton';
import { useSay } from '../messages/useSay';
import { useColonnade } from '../provider/useColonnade';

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
      label={useSay()('pickDate')}
      hasTime={hasTime(column)}
      day={iso && hasTime(column) ? onTheClock(Date.parse(iso)) : (iso ?? '')}
      onPick={(picked) => onText(read(picked) ? editText(column, read(picked), ctx) : picked)}
    />
  );
}
