import type { Doubt, Reading } from './findDoubts';
import { useFileTranslate } from './useFileTranslate';

const NAMES = {
  dayFirst: 'importerDayFirst',
  monthFirst: 'importerMonthFirst',
  decimalPoint: 'importerDecimalPoint',
  decimalComma: 'importerDecimalComma',
  fraction: 'importerFraction',
  percentage: 'importerPercentage',
} as const satisfies Record<Reading, string>;

interface ReadingSwitchProps {
  header: string;
  doubt: Doubt;
  onChoose: (reading: Reading) => void;
}

/** Shows how an ambiguous column is being read, and offers the other way. */
export function ReadingSwitch({ header, doubt, onChoose }: ReadingSwitchProps) {
  const translate = useFileTranslate();
  return (
    <label className="colonnade-importer-line colonnade-importer-doubt">
      {translate('importerReading', { header })}
      <select
        className="colonnade-input"
        value={doubt.chosen}
        onChange={({ target }) => onChoose(doubt.readings[target.selectedIndex]!)}
      >
        {doubt.readings.map((reading) => (
          <option key={reading} value={reading}>
            {translate(NAMES[reading])}
          </option>
        ))}
      </select>
    </label>
  );
}
