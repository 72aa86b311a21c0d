import { useState } from 'react';
import { useColonnade } from '../../../ui/provider/settings';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { dayPresets } from './dayPresets';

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
