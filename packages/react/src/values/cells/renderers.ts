import type { Column } from '@colonnade/columns';
import { ownEntry } from '@colonnade/formatters/internal';
import { useCallback, useContext } from 'react';
import { SettingsContext } from '../../ui';
import type { CellRenderer } from './CellProps';

/** Finds a column's custom cell: its own among `cells`, or else the provider's for its value type. */
export function useRendererOf<Row>(cells: object | undefined) {
  const typeCells = useContext(SettingsContext).cells;
  return useCallback(
    ({ id, type }: Column<Row>) =>
      ownEntry<CellRenderer<Row>>(cells, id) ?? ownEntry<CellRenderer<Row>>(typeCells, type.name),
    [cells, typeCells],
  );
}
