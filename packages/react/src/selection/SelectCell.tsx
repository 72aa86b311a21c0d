import { useOwnTable } from '../data-table/TableContext';
import { useSay } from '../messages/useSay';
import { rowName } from '../rows/rowName';
import { TickBox } from './TickBox';

export function SelectCell<Row>({ row, index }: { row: Row; index: number }) {
  const table = useOwnTable<Row>();
  const say = useSay();
  return (
    <TickBox
      label={say('selectRow', { name: rowName(table, row) })}
      state={table.selector?.isSelected(row) ?? false}
      onToggle={(extend) => table.selector?.toggle(index, extend)}
    />
  );
}
