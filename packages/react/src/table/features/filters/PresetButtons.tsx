import { DAY, dayToIso } from '@colonnade/formatters/internal';
import { useState } from 'react';
import { useColonnade } from '../../../ui/provider/settings';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { dayAt } from './readOperand';

interface PresetButtonsProps {
  /** The ends of the range in force. */
  range: readonly unknown[];
  onPick: (days: readonly [string, string]) => void;
}

/** Today, last month and the like, in the provider's time zone. */
export function PresetButtons({ range, onPick }: PresetButtonsProps) {
  const translate = useTranslate();
  const { timeZone } = useColonnade();
  const [openedAt] = useState(Date.now);
  return (
    <div className="colonnade-filter-presets">
      {dayPresets(openedAt, timeZone).map(({ name, days }) => (
        <button
          key={name}
          type="button"
          className="colonnade-button"
          aria-pressed={days[0] === range[0] && days[1] === range[1]}
          onClick={() => onPick(days)}
        >
          {translate(name)}
        </button>
      ))}
    </div>
  );
}

/** The ranges that a date filter offers, as ISO days. "Last 7 days" ends today. */
function dayPresets(now: number, timeZone: string) {
  const today = new Date(dayAt(now, timeZone));
  const [year, month, date] = [today.getUTCFullYear(), today.getUTCMonth(), today.getUTCDate()];
  // Date.UTC carries over, so day 0 is the last day of the month before.
  const day = (inMonth: number, onDate: number) => dayToIso(Date.UTC(year, inMonth, onDate) / DAY);
  const ago = (days: number) => day(month, date - days);
  return [
    { name: 'filterToday', days: [ago(0), ago(0)] },
    { name: 'filterYesterday', days: [ago(1), ago(1)] },
    { name: 'filterLast7Days', days: [ago(6), ago(0)] },
    { name: 'filterLast30Days', days: [ago(29), ago(0)] },
    { name: 'filterThisMonth', days: [day(month, 1), day(month + 1, 0)] },
    { name: 'filterLastMonth', days: [day(month - 1, 1), day(month, 0)] },
    { name: 'filterThisYear', days: [day(0, 1), day(12, 0)] },
    { name: 'filterLastYear', days: [day(-12, 1), day(0, 0)] },
  ] as const;
}
