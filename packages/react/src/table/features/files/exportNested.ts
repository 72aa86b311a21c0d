import type { Column } from '@colonnade/columns';
import { exportGroups, exportTree, type GroupWalk, type TreeLine } from '@colonnade/files/internal';
import type { Group } from '@colonnade/query';
import { hasConditions, recordsOf, runInSlices, type GroupNode } from '@colonnade/query/internal';
import { keyOf, Openness } from '../../state/nesting/Expansion';
import { BLOCK } from '../../state/nesting/FetchedLevel';
import { Engines, groupTree } from '../../state/nesting/memoryGroups';
import type { Nest, NestQuestion } from '../../state/nesting/Nest';
import type { Lines } from '../../state/nesting/NestLoader';
import { Outline } from '../../state/nesting/Outline';
import { groupsIn } from '../../state/nesting/sourceGroups';
import { matchedTree } from '../../state/nesting/sourceTree';
import { allOf } from '../selection/selectedBatches';

type Options = NonNullable<Parameters<typeof exportGroups>[3]> & { signal: AbortSignal };
type Levels<Row> = Pick<GroupWalk<Row>, 'root' | 'groups' | 'records'>;

const LINES_AT_ONCE = 2000;

/** Writes the groups, the pivot or the tree on show. */
export async function exportNested<Row>(
  format: 'csv' | 'xlsx',
  shown: readonly Column<Row>[],
  { question, nest, openness }: Lines<Row>,
  options: Options,
): Promise<Blob> {
  const { signal } = options;
  const { rows, columns, criteria } = question;
  if (question.tree) {
    // A CSV file has no depth, so it gets the columns that say where a row belongs.
    const links = [question.idPath, question.tree.parentId];
    const lacking = columns.filter(
      ({ id }) => format === 'csv' && links.includes(id) && !shown.some((each) => each.id === id),
    );
    const isWhole = rows ?? (hasConditions(criteria) && !nest.cutAt);
    return exportTree(
      format,
      [...shown, ...lacking],
      treeLines(isWhole ? nest : await matchedTree(question, signal, Infinity), openness),
      options,
    );
  }
  const { groupBy = [], pivotBy = [] } = criteria;
  const levels = await (rows || pivotBy.length === 0
    ? levelsOfRows(question, signal)
    : fetchedLevels(question, signal));
  const isOpen = (path: unknown[]) => openness.isOpen(keyOf(path), path.length - 1);
  return exportGroups(format, shown, { ...levels, groupBy, pivotBy, columns, isOpen }, options);
}

/** A source's records are fetched in one run and grouped here, which saves a request for each group. */
async function levelsOfRows<Row>(question: NestQuestion<Row>, signal: AbortSignal): Promise<Levels<Row>> {
  const { criteria, batches } = question;
  const { sort, groupBy, pivotBy, totalKinds } = criteria;
  const rows = question.rows ?? (await allOf(batches(recordsOf(criteria), signal)));
  const left = question.rows ? criteria : { sort, groupBy, pivotBy, totalKinds };
  const { root } = await runInSlices(groupTree(new Engines<Row>(), rows, { ...question, criteria: left }), signal);

  const known = new Map<GroupNode, Map<unknown, GroupNode>>();
  function childOf(node: GroupNode, key: unknown): GroupNode {
    if (!known.has(node)) known.set(node, new Map(node.children().map((child) => [child.key, child])));
    return known.get(node)!.get(key)!;
  }
  return {
    root,
    async *groups(path) {
      const node = path.reduce(childOf, root);
      for (let from = 0; from < (node.size ?? 0); from += LINES_AT_ONCE)
        yield node.children(from, from + LINES_AT_ONCE);
    },
    async *records(path) {
      const { indexes } = path.reduce(childOf, root);
      for (let from = 0; from < indexes.length; from += LINES_AT_ONCE) {
        yield Array.from(indexes.subarray(from, from + LINES_AT_ONCE), (index) => rows[index]!);
      }
    },
  };
}

/** A pivot needs none of a source's records. */
async function fetchedLevels<Row>(
  { ask, batches, criteria, totals }: NestQuestion<Row>,
  signal: AbortSignal,
): Promise<Levels<Row>> {
  const query = { ...criteria, totals: totals.length > 0 ? totals : undefined };
  const all = await ask({ ...query, limit: 0 }, signal);
  return {
    root: { count: all.total ?? 0, totals: all.totals, cells: all.pivot },
    async *groups(path): AsyncGenerator<Group[]> {
      for (let offset = 0, count = Infinity; offset < count;) {
        const reply = await ask(
          { ...query, inGroup: path.length > 0 ? path : undefined, offset, limit: BLOCK },
          signal,
        );
        const groups = groupsIn(reply);
        if (groups.length === 0) return;
        yield groups;
        [offset, count] = [offset + groups.length, Number(reply.groupCount ?? Infinity)];
      }
    },
    records: (inGroup) => batches({ ...criteria, inGroup }, signal),
  };
}

async function* treeLines<Row>({ root }: Nest<Row>, openness: Openness): AsyncGenerator<TreeLine<Row>[]> {
  const outline = new Outline(root, new Openness(true));
  /** The depth of the outermost closed row above the next line. */
  let closedAt = Infinity;
  for (let from = 0; from < outline.length; from += LINES_AT_ONCE) {
    const items = Array.from({ length: Math.min(LINES_AT_ONCE, outline.length - from) }, (_, at) =>
      outline.at(from + at),
    );
    yield items
      .filter((item) => item.kind === 'record')
      .map(({ row, key, depth, nested }) => {
        const isHidden = depth > closedAt;
        const isCollapsed = !!nested?.isOpen && !openness.isOpen(key, depth);
        if (!isHidden) closedAt = isCollapsed ? depth : Infinity;
        return { row, depth, isHidden, isCollapsed };
      });
  }
}
