import type { Context } from '@colonnade/formatters';
import { formatHeader } from './cells';
import type { Column } from './Column';
import { localText } from './LocalText';

/** Neighbouring columns under one title. */
export interface ColumnGroup<Leaf> {
  title: string;
  children: (Leaf | ColumnGroup<Leaf>)[];
}

/** The titles of the groups that a column is in, the outermost first. */
export function groupTitles<Row>({ group, groupPath }: Column<Row>, ctx: Context): string[] {
  return (groupPath ?? [group ?? '']).map((title) => localText(title, ctx)).filter(Boolean);
}

/** A column's header where it stands alone: after the titles of its groups, if another column has the same. */
export function distinctHeader<Row>(column: Column<Row>, columns: readonly Column<Row>[], ctx: Context): string {
  const header = formatHeader(column, ctx);
  const titles = groupTitles(column, ctx);
  const isShared = titles.length > 0 && columns.some((it) => it.id !== column.id && formatHeader(it, ctx) === header);
  return isShared ? [...titles, header].join(' / ') : header;
}

/** Nests each run of neighbours whose titles start alike. */
export function nestGroups<Leaf>(
  leaves: readonly Leaf[],
  titlesOf: (leaf: Leaf) => readonly string[],
): ColumnGroup<Leaf>['children'] {
  const top: ColumnGroup<Leaf>['children'] = [];
  let open: ColumnGroup<Leaf>[] = [];
  for (const leaf of leaves) {
    let siblings = top;
    open = titlesOf(leaf).map((title, depth) => {
      const last = open[depth];
      const group = last?.title === title && siblings.at(-1) === last ? last : { title, children: [] };
      if (group !== last) siblings.push(group);
      siblings = group.children;
      return group;
    });
    siblings.push(leaf);
  }
  return top;
}
