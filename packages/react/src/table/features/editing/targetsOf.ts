import type { Edit } from './Drafts';
import type { Target } from './DraftStore';
import type { EditSession } from './EditSession';

interface Rows {
  top: number;
  height: number;
  addsRows?: boolean | undefined;
}

/**
 * The records at a run of positions, settled at once so that a sort or a refetch cannot move a paste onto others.
 * There are fewer where the rows end. The edits that show any new rows are put in `edits`.
 */
export function targetsOf<Row>(
  session: EditSession<Row>,
  { top, height, addsRows }: Rows,
  edits: Edit<Row>[],
): Target<Row>[] | Promise<Target<Row>[]> {
  const { shown, table } = session.handle;
  const targets: Target<Row>[] = [];
  for (let index = top; index < top + height; index++) {
    if (addsRows && index >= shown.page.offset + shown.addedCount) {
      const { target, edit } = session.rows.reserve();
      targets.push(target);
      edits.push(edit);
      continue;
    }
    const target = session.targetAt(index);
    if (target) targets.push(target);
    else if (index >= shown.view.total && !shown.view.counting) break;
    else return fetchRest(index - shown.addedCount);
  }
  return targets;

  async function fetchRest(start: number): Promise<Target<Row>[]> {
    const known = new Set(targets.map(({ key }) => key));
    const query = { ...table.view.criteria, offset: start, limit: height - targets.length };
    for await (const rows of table.batches(query, new AbortController().signal)) {
      for (const row of rows) {
        const target = session.targetOf(row);
        if (!known.has(target.key)) targets.push(target);
        known.add(target.key);
      }
    }
    return targets;
  }
}
