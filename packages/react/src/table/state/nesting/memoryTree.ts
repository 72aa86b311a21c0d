import { pathReader, warnOnce } from '@colonnade/columns/internal';
import { displayText, isBlank } from '@colonnade/formatters/internal';
import {
  ARRAY_STEP,
  auxiliaryMatches,
  auxiliaryTotals,
  inSteps,
  listAt,
  listsBy,
  planRows,
  ROW_STEP,
  sortRows,
} from '@colonnade/query/internal';
import type { RowEngine, Steps } from '@colonnade/query/internal';
import { recordEntry, type Level, type Nest, type NestQuestion } from './Nest';

const NONE = -1;

/** Each row's parent by index. A row whose parent is missing has none. */
function* parentsOf<Row>(rows: readonly Row[], { tree, idOf }: NestQuestion<Row>): Steps<Int32Array> {
  const parents = new Int32Array(rows.length).fill(NONE);
  const read = pathReader(tree!.children ?? tree!.parentId);
  const byChildren = tree!.children !== undefined;
  const indexes = new Map<unknown, number>();
  yield* inSteps(rows.length, ROW_STEP, (from, to) => {
    for (let at = from; at < to; at++) indexes.set(byChildren ? rows[at] : String(idOf(rows[at]!)), at);
  });
  yield* inSteps(rows.length, ROW_STEP, (from, to) => {
    for (let at = from; at < to; at++) {
      const value = read(rows[at]);
      if (!byChildren) parents[at] = isBlank(value) ? NONE : (indexes.get(displayText(value)) ?? NONE);
      else if (Array.isArray(value)) for (const child of value) parents[indexes.get(child)!] = at;
    }
  });
  return parents;
}

/** Puts one row of each cycle at the top, and gives their indexes. */
function* breakCycles(parents: Int32Array): Steps<number[]> {
  const broken: number[] = [];
  // For each row, the walk that first came to it, from 1.
  const walks = new Uint32Array(parents.length);
  yield* inSteps(parents.length, ARRAY_STEP, (from, to) => {
    for (let start = from; start < to; start++) {
      let at = start;
      for (; at !== NONE && !walks[at]; at = parents[at]!) walks[at] = start + 1;
      if (at === NONE || walks[at] !== start + 1) continue;
      parents[at] = NONE;
      broken.push(at);
    }
  });
  return broken;
}

const [MATCH, ANCESTOR] = [1, 2];

/** The tree of some rows: those at `matches`, and their ancestors. */
export function* treeOf<Row>(
  rows: readonly Row[],
  matches: Uint32Array,
  question: NestQuestion<Row>,
): Steps<Omit<Nest<Row>, 'total' | 'totals'>> {
  const { columns, criteria, idOf, ctx } = question;
  const parents = yield* parentsOf(rows, question);
  const cycles = (yield* breakCycles(parents)).map((index) => rows[index]!);
  if (cycles[0])
    warnOnce(`Colonnade: the row "${idOf(cycles[0])}" is its own ancestor, so the tree shows it at the top.`);

  const marks = new Uint8Array(rows.length);
  for (const index of matches) marks[index] = MATCH;
  const ancestorsOnly = new Set<string>();
  yield* inSteps(matches.length, ROW_STEP, (from, to) => {
    for (const index of matches.subarray(from, to)) {
      for (let at = parents[index]!; at !== NONE && !marks[at]; at = parents[at]!) {
        marks[at] = ANCESTOR;
        ancestorsOnly.add(String(idOf(rows[at]!)));
      }
    }
  });
  const shown = new Uint32Array(marks.reduce((count, mark) => count + Math.sign(mark), 0));
  for (let at = 0, next = 0; at < marks.length; at++) if (marks[at]) shown[next++] = at;
  const order = yield* sortRows(rows, shown, planRows(columns, { sort: criteria.sort }, ctx).sort, ctx);

  // The top is 0, and the row at an index is one more than that.
  const children = yield* listsBy(
    order,
    parents.map((parent) => parent + 1),
    rows.length + 1,
  );
  const hasChildren = (index: number) => children.starts[index + 2]! > children.starts[index + 1]!;
  function levelOf(parent: number): Level<Row> {
    const indexes = listAt(children, parent + 1);
    return {
      length: indexes.length,
      at(place) {
        const index = indexes[place]!;
        return recordEntry(rows[index]!, idOf(rows[index]!), hasChildren(index) ? () => levelOf(index) : undefined);
      },
      *branches() {
        for (let place = 0; place < indexes.length; place++) if (hasChildren(indexes[place]!)) yield place;
      },
    };
  }

  return {
    root: levelOf(NONE),
    cycles,
    isAncestorOnly: ancestorsOnly.size > 0 ? (row) => ancestorsOnly.has(String(idOf(row))) : undefined,
    branchesTo(key) {
      const index = rows.findIndex((row, at) => marks[at] && String(idOf(row)) === key);
      if (index < 0) return undefined;
      const names = [];
      for (let at = parents[index]!; at !== NONE; at = parents[at]!) names.push(idOf(rows[at]!));
      return names.reverse();
    },
  };
}

/** The tree of an array. Its count and totals are those of the rows that match. */
export function* memoryTree<Row>(
  { matcher }: RowEngine<Row>,
  rows: readonly Row[],
  question: NestQuestion<Row>,
): Steps<Nest<Row>> {
  const { columns, criteria, totals, ctx } = question;
  const asked = { matcher, rows, ctx, plan: planRows(columns, { ...criteria, totals }, ctx) };
  const matches = yield* auxiliaryMatches(asked);
  const tree = yield* treeOf(rows, matches, question);
  return { ...tree, total: matches.length, totals: totals.length > 0 ? yield* auxiliaryTotals(asked) : {} };
}
