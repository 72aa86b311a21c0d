import { formatNumber } from '@colonnade/formatters';
import { useId, useMemo } from 'react';
import { NO_FORM, useColonnade } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { withIcon } from '../../../values/cells/valueContent';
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
  const find = useMemo(() => optionSearch(lines), [lines]);
  const found = useMemo(() => {
    const matching = new Set(find(search));
    return lines.filter((line) => matching.has(line));
  }, [lines, find, search]);

  return (
    <fieldset className="colonnade-popup-list" aria-label={translate('filterValues')}>
      {found.slice(0, MOST_LINES).map((line) => (
        <ChecklistLine key={line.value} line={line} isTicked={ticked.has(line.value)} onToggle={onToggle} />
      ))}
      <output className="colonnade-popup-note">
        {found.length === 0 && translate('noOptions')}
        {found.length > MOST_LINES && translate('filterMoreValues', { count: found.length - MOST_LINES })}
      </output>
    </fieldset>
  );
}

export function ChecklistLine({
  line,
  isTicked,
  onToggle,
}: Pick<ChecklistProps, 'onToggle'> & { line: Listed; isTicked: boolean }) {
  const translate = useTranslate();
  const ctx = useColonnade();
  const id = useId();
  return (
    <label className="colonnade-option">
      <input
        {...NO_FORM}
        type="checkbox"
        className="colonnade-checkbox"
        aria-describedby={line.count === undefined ? undefined : id}
        checked={isTicked}
        onChange={() => onToggle(line)}
      />
      <span className="colonnade-filter-label" title={line.label}>
        {withIcon(line.icon, <bdi>{line.label}</bdi>)}
        {line.description && <span className="colonnade-muted"> {line.description}</span>}
      </span>
      {line.count !== undefined && (
        <span className="colonnade-muted" aria-hidden>
          {formatNumber(line.count, ctx)}
          <span id={id} hidden>
            {translate('filterValueRows', { count: line.count })}
          </span>
        </span>
      )}
    </label>
  );
}
