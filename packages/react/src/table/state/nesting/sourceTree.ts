import type { RowId } from '@colonnade/columns';
import { isUsedIn, pathReader } from '@colonnade/columns/internal';
import { displayText, isBlank } from '@colonnade/formatters/internal';
import type { Filter } from '@colonnade/query';
import { conditionsOf, recordsOf, runInSlices } from '@colonnade/query/internal';
import { BLOCK } from './FetchedLevel';
import { treeOf } from './memoryTree';
import { recordEntry, type Level, type Nest, type NestQuestion } from './Nest';
import { groupsIn, recordLevel } from './sourceGroups';
import type { SourceNest } from './SourceNest';

/** Each needs its ancestors fetched, so there has to be an end. */
const MOST_MATCHES = 1000;

function filteredColumn<Row>({ columns }: NestQuestion<Row>, id: string | undefined, use: string): string {
  if (columns.some((column) => column.id === id && isUsedIn(column, 'filter'))) return id!;
  throw new TypeError(
    `Colonnade: a tree on a source ${use} with a filter, so "${id}" must be a column. It may be hidden.`,
  );
}

function parentColumn<Row>(question: NestQuestion<Row>): string {
  const { parentId } = question.tree!;
  if (parentId === undefined)
    throw new TypeError('Colonnade: a tree on a source needs tree={{ parentId }}, not children.');
  return filteredColumn(question, parentId, 'finds children');
}

const summaryOf = <Row>({ ask, criteria, totals }: NestQuestion<Row>, signal: AbortSignal) =>
  ask(
    {
      ...conditionsOf(criteria),
      totalKinds: criteria.totalKinds,
      limit: 0,
      totals: totals.length > 0 ? totals : undefined,
    },
    signal,
  );

/** Gives a source's nest its levels: the rows with no parent, and the children of each that is opened. */
export function sourceTree<Row>(nest: SourceNest<Row>, question: () => NestQuestion<Row>): void {
  const { tree, criteria } = question();
  const id = parentColumn(question());
  const flagPath = tree && 'hasChildren' in tree ? tree.hasChildren : undefined;
  const readFlag = flagPath && pathReader(flagPath);
  let canGroup = true;

  /** Makes the test of which of these rows have children. If the source cannot tell, each may have until it is opened. */
  async function parentsAmong(rows: Row[], signal: AbortSignal): Promise<(row: Row) => boolean> {
    const { ask, idOf } = question();
    if (readFlag) return (row) => Number(readFlag(row)) > 0;
    if (canGroup && rows.length > 0) {
      try {
        const filters = [{ id, op: 'in', value: rows.map(idOf) } as const];
        const reply = await ask({ filters, groupBy: [{ id }], limit: rows.length }, signal);
        const keys = new Set(groupsIn(reply).map(({ key }) => displayText(key)));
        if (keys.size >= Number(reply.groupCount ?? 0)) return (row) => keys.has(String(idOf(row)));
      } catch {
        signal.throwIfAborted();
        canGroup = false;
      }
    }
    return () => true;
  }

  async function entriesOf(rows: Row[], signal: AbortSignal) {
    const isParent = await parentsAmong(rows, signal);
    return rows.map((row) => {
      const own = question().idOf(row);
      return recordEntry(row, own, isParent(row) ? () => childrenOf(own) : undefined);
    });
  }

  const source = (filter: Filter) => ({
    ...recordLevel(question, { filters: [filter], sort: criteria.sort }, entriesOf),
    isLast: false,
  });
  const childrenOf = (parent: RowId): Level<Row> =>
    nest.level(String(parent), () => source({ id, op: 'eq', value: parent }));
  nest.root = nest.level('', () => {
    const top = source({ id, op: 'empty' });
    return {
      ...top,
      async ask(query, signal) {
        const [reply, summary] = await Promise.all([top.ask(query, signal), summaryOf(question(), signal)]);
        nest.learn({ ...summary, total: summary.total ?? reply.rows.length });
        return reply;
      },
    };
  });
}

/** The matching rows of a source, up to `most`, with their ancestors. */
export async function matchedTree<Row>(
  question: NestQuestion<Row>,
  signal: AbortSignal,
  most = MOST_MATCHES,
): Promise<Nest<Row>> {
  const { batches, criteria, idOf, idPath } = question;
  const readParent = pathReader(parentColumn(question));
  const byKey = new Map<string, Row>();
  async function fetchAll(query: Parameters<typeof batches>[0]): Promise<Row[]> {
    const found: Row[] = [];
    for await (const batch of batches(query, signal)) {
      for (const row of batch) if (byKey.size < byKey.set(String(idOf(row)), row).size) found.push(row);
    }
    return found;
  }

  const limit = most < Infinity ? most : undefined;
  const [matches, summary] = await Promise.all([
    fetchAll({ ...recordsOf(criteria), limit }),
    summaryOf(question, signal),
  ]);
  for (let newest = matches; newest.length > 0;) {
    const lacking = [...new Set(newest.map(readParent))].filter((key) => !isBlank(key) && !byKey.has(displayText(key)));
    newest = [];
    for (let from = 0; from < lacking.length; from += BLOCK) {
      const id = filteredColumn(question, idPath ?? 'rowId', 'finds the ancestors of a match');
      newest.push(
        ...(await fetchAll({ filters: [{ id, op: 'in', value: lacking.slice(from, from + BLOCK) }], limit: BLOCK })),
      );
    }
  }
  const tree = await runInSlices(treeOf([...byKey.values()], Uint32Array.from(matches.keys()), question), signal);
  const total = summary.total ?? matches.length;
  const isCut = matches.length >= most && summary.total !== matches.length;
  return { ...tree, total, totals: summary.totals ?? {}, cutAt: isCut ? most : undefined };
}
