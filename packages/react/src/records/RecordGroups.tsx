import type { Column } from '@colonnade/columns';
import { groupTitles, nestGroups } from '@colonnade/columns/internal';
import type { ReactNode } from 'react';
import { useColonnade } from '../ui';

interface RecordGroupsProps<Row> {
  columns: readonly Column<Row>[];
  children: (grouped: Column<Row>[]) => ReactNode;
}

/** Parts a record's fields into runs of neighbours in one group, each under the group's whole path. */
export function RecordGroups<Row>({ columns, children: draw }: RecordGroupsProps<Row>) {
  const ctx = useColonnade();
  // Every column gets exactly one title, so the result is one level of groups that hold only columns.
  const runs = nestGroups(columns, (column) => [groupTitles(column, ctx).join(' / ')]);
  const groups = (runs as { title: string; children: Column<Row>[] }[]).map(({ title, children }) => (
    <div
      key={children[0]!.id}
      className="colonnade-record-group"
      {...(title && { role: 'group', 'aria-label': title })}
    >
      {title && (
        <div className="colonnade-record-title" aria-hidden>
          {title}
        </div>
      )}
      {draw(children)}
    </div>
  ));
  return <>{groups}</>;
}
