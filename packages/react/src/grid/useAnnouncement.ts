import { formatHeader } from '@colonnade/columns';
import { sameData } from '@colonnade/columns/internal';
import { useState } from 'react';
import type { DataTableState } from '../data-table/useDataTable';
import { useSay } from '../messages/useSay';

/** What the grid tells a screen reader: each new sort, and what it is asked to. The pager tells the count. */
export function useAnnouncement<Row>({ query, columns, ctx }: DataTableState<Row>) {
  const say = useSay();
  const [text, announce] = useState('');
  const [lastSort, setLastSort] = useState(query.sort);
  if (!sameData(lastSort, query.sort)) {
    setLastSort(query.sort);
    const sentences = query.sort?.flatMap(({ id, desc }) => {
      const column = columns.find((each) => each.id === id);
      return column ? say(desc ? 'sortedDescending' : 'sortedAscending', { header: formatHeader(column, ctx) }) : [];
    });
    announce(sentences?.join(' ') ?? say('notSorted'));
  }
  return { text, announce };
}
