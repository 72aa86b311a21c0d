import { useState } from 'react';
import { useSay } from '../messages/useSay';
import { useColonnade } from '../provider/useColonnade';
import { dayPresets } from './dayPresets';

interface PresetButtonsProps {
  /** The ends of the range in force. */
  range: readonly unknown[];
  onPick: (days: readonly [string, string]) => void;
}

/** Today, last month and the like, in the provider's time zone. */
export function PresetButtons({ range, onPick }: PresetButtonsProps) {
  const say = useSay();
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
          {say(name)}
        </button>
      ))}
    </div>
  );
}
