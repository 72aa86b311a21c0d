import { useTranslate } from '../../../ui/provider/useTranslate';
import { IconButton } from '../../../ui/theme/Icon';
import { rowName } from '../../state/rowName';
import { useOwnTable } from '../../state/store';

export function ExpandButton<Row>({
  row,
  isExpanded,
  onClick,
}: {
  row: Row;
  isExpanded: boolean;
  onClick: () => void;
}) {
  const label = useTranslate()('detailsOf', { name: rowName(useOwnTable<Row>(), row) });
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
