import { useOwnTable } from '../data-table/TableContext';
import { useSay } from '../messages/useSay';
import { rowName } from '../rows/rowName';
import { IconButton } from '../theme/IconButton';

export function ExpandButton<Row>({
  row,
  isExpanded,
  onClick,
}: {
  row: Row;
  isExpanded: boolean;
  onClick: () => void;
}) {
  const label = useSay()('detailsOf', { name: rowName(useOwnTable<Row>(), row) });
  return (
    <IconButton
      icon={isExpanded ? 'down' : 'next'}
      label={label}
      tabIndex={-1}
      aria-expanded={isExpanded}
      onClick={onClick}
    />
  );
}
