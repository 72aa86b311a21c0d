import { formatNumber } from '@colonnade/formatters';
import { useId, useMemo } from 'react';
import { NO_FORM, useColonnade } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { optionSearch } from '../../../values/inputs/optionSearch';
import type { Listed } from './useListedValues';

const MOST_LINES = 200;

interface ChecklistProps {
  lines: readonly Listed[];
  search: string;
  ticked: ReadonlySet<string>;
  onToggle: (line: Listed) => void;
}

/** The values that match a search, each with a checkbox and its count. */
export function Checklist({ lines, search, ticked, onToggle }: ChecklistProps) {
  const translate = useTranslate();
  const ctx = useColonnade();
  const id = useId();
  const found = useMemo(() => {
    const matching = new Set(optionSearch(lines)(search));
    return lines.filter((line) => matching.has(line));
  }, [lines, search]);

  return (
    <fieldset className="colonnade-popup-list" aria-label={translate('filterValues')}>
      {found.slice(0, MOST_LINES).map((line, at) => (
        <label key={line.value} className="colonnade-option">
          <input
            {...NO_FORM}
            type="checkbox"
            className="colonnade-checkbox"
            aria-describedby={line.count === undefined ? undefined : `${id}-${at}`}
            checked={ticked.has(line.value)}
            onChange={() => onToggle(line)}
          />
          <span className="colonnade-filter-label" title={line.label}>
            <bdi>{line.label}</bdi>
          </span>
          {line.count !== undefined && (
            <span className="colonnade-muted" aria-hidden>
              {formatNumber(line.count, ctx)}
              <span id={`${id}-${at}`} hidden>
                {translate('filterValueRows', { count: line.count })}
              </span>
            </span>
          )}
        </label>
      ))}
      <output className="colonnade-popup-note">
        {found.length === 0 && translate('noOptions')}
        {found.length > MOST_LINES && translate('filterMoreValues', { count: found.length - MOST_LINES })}
      </output>
    </fieldset>
  );
}
