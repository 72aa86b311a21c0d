import { formatHeader } from '@colonnade/columns';
import { sameData } from '@colonnade/columns/internal';
import { useState } from 'react';
import { useTranslate } from '../../ui/provider/useTranslate';
import type { DataTableState } from '../useDataTable';

/** What the grid tells a screen reader: each new sort, and what it is asked to. The pager tells the count. */
export function useAnnouncement<Row>({ query, columns, ctx }: DataTableState<Row>) {
  const translate = useTranslate();
  const [text, announce] = useState('');
  const [lastSort, setLastSort] = useState(query.sort);
  if (!sameData(lastSort, query.sort)) {
    setLastSort(query.sort);
    const sentences = query.sort?.flatMap(({ id, desc }) => {
      const column = columns.find((each) => each.id === id);
      return column
        ? translate(desc ? 'sortedDescending' : 'sortedAscending', { header: formatHeader(column, ctx) })
        : [];
    });
    announce(sentences?.join(' ') ?? translate('notSorted'));
  }
  return { text, announce };
}
