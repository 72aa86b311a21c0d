import type { Group, Query, SourceReply } from '@colonnade/query';
import { recordsOf } from '@colonnade/query/internal';
import type { LevelSource } from './FetchedLevel';
import { groupEntry, recordEntry, soleLine, TOP, type Entry, type Level, type NestQuestion } from './Nest';
import type { SourceNest } from './SourceNest';

/** The groups of a reply, checked. */
export function groupsIn<Row>({ groups }: SourceReply<Row>): Group[] {
  if (Array.isArray(groups) && groups.every((group) => Number.isSafeInteger(Number(group?.count)))) {
    // Database drivers give a count as text or as a bigint.
    return groups.map((group) => ({ ...group, count: Number(group.count) }));
  }
  throw new TypeError("Colonnade: the source's reply needs groups in the form [{ key, count, totals }].");
}

/** A level of records: those that match a query. */
export function recordLevel<Row>(
  question: () => NestQuestion<Row>,
  query: Query,
  entriesOf: (rows: Row[], signal: AbortSignal) => Entry<Row>[] | Promise<Entry<Row>[]>,
): Omit<LevelSource<Row>, 'isLast'> {
  return {
    async ask({ offset, limit, after }, signal) {
      const { rows, total, next } = await question().ask({ ...query, offset, limit, after }, signal);
      return { rows: await entriesOf(rows, signal), total, next };
    },
    records: (from, to, signal) => question().batches({ ...query, offset: from, limit: to - from }, signal),
  };
}

/** Gives a source's nest its levels of groups. `question` gives the latest, whose criteria stay the same. */
export function sourceGroups<Row>(nest: SourceNest<Row>, question: () => NestQuestion<Row>): void {
  const { criteria, totals } = question();
  const { groupBy = [], pivotBy } = criteria;

  function levelBelow(parent: { key: string; path: unknown[] }, count = 1, showsRecords = false): Level<Row> {
    const inGroup = parent.path.length > 0 ? parent.path : undefined;
    const levelsLeft = groupBy.length - parent.path.length;
    if (levelsLeft === 0 && !pivotBy) {
      const entriesOf = (rows: Row[]) => rows.map((row) => recordEntry(row, question().idOf(row)));
      const level = nest.level(parent.key, () => ({
        ...recordLevel(question, recordsOf({ ...criteria, inGroup }), entriesOf),
        isLast: true,
      }));
      level.guess = count;
      return level;
    }
    const isLast = !!pivotBy && levelsLeft <= 1;
    const level = nest.level(parent.key, () => ({
      isLast,
      async ask({ offset, limit }, signal) {
        const page = levelsLeft > 0 ? { offset, limit } : { limit: 0 };
        const reply = await question().ask(
          { ...criteria, inGroup, ...page, totals: totals.length > 0 ? totals : undefined },
          signal,
        );
        if (!inGroup) nest.learn(reply);
        if (levelsLeft === 0) {
          const sole = soleLine<Row>({
            key: null,
            count: nest.total,
            totals: reply.totals,
            cells: reply.pivot,
          });
          return { rows: sole.length > 0 ? [sole.at(0)!] : [], total: sole.length };
        }
        const entries = groupsIn(reply).map((group) =>
          groupEntry<Row>(
            parent,
            group,
            isLast
              ? undefined
              : (entry, openness) => levelBelow(entry, group.count, !pivotBy && openness.byDefault(groupBy.length - 1)),
          ),
        );
        return { rows: entries, total: reply.groupCount === undefined ? undefined : Number(reply.groupCount) };
      },
    }));
    // Where every record will show, the lines are at least as many. The pages and the scrollbar are then nearly right.
    if (!level.isKnown) level.guess = showsRecords ? count + levelsLeft : 1;
    return level;
  }

  nest.root = levelBelow(TOP);
}
