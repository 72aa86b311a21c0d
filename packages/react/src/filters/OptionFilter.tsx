import { formatHeader, type Column } from '@colonnade/columns';
import { AnchoredPopover } from '../popups/AnchoredPopover';
import type { Anchored } from '../popups/placement';
import { useColonnade } from '../provider/useColonnade';

interface OptionFilterProps<Row> extends Anchored {
  column: Column<Row>;
  chosen: readonly unknown[];
  onChoose: (values: readonly unknown[]) => void;
}

export function OptionFilter<Row>({ column, chosen, onChoose, ...popup }: OptionFilterProps<Row>) {
  const ctx = useColonnade();
  return (
    <AnchoredPopover {...popup} label={formatHeader(column, ctx)}>
      {column.type.choices?.(ctx).map(({ value, label }) => (
        <label key={String(value)} className="colonnade-option">
          <input
            type="checkbox"
            className="colonnade-checkbox"
            checked={chosen.includes(value)}
            onChange={({ target }) =>
              onChoose(target.checked ? [...chosen, value] : chosen.filter((one) => one !== value))
            }
          />
          {label}
        </label>
      ))}
    </AnchoredPopover>
  );
}
