import { useTranslate } from '../../../ui/provider/useTranslate';
import { rowName } from '../../state/rowName';
import { useOwnTable } from '../../state/store';
import { TickBox } from './TickBox';

export function SelectCell<Row>({ row, index }: { row: Row; index: number }) {
  const table = useOwnTable<Row>();
  const translate = useTranslate();
  return (
    <TickBox
      label={translate('selectRow', { name: rowName(table, row) })}
      state={table.selector?.isSelected(row) ?? false}
      onToggle={(extend) => table.selector?.toggle(index, extend)}
    />
  );
}
