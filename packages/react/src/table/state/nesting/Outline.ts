import type { RowId } from '@colonnade/columns';
import { firstPast } from '@colonnade/query/internal';
import { recordItem, type Item, type RecordItem } from '../rows/RowModel';
import type { Openness } from './Expansion';
import type { Level } from './Nest';

/** Lines that follow each other in one level, from its place `from` up to `to`. */
export interface Run<Row> {
  level: Level<Row>;
  from: number;
  to: number;
  /** The index of its first line. */
  start: number;
  depth: number;
  /** The index of the line that it is below, or -1. */
  parent: number;
  /** Whether its last line is open. No other can be. */
  endsOpen: boolean;
}

const RECORDS_AT_ONCE = 2000;

/** The lines of a nest that can be seen. It stores a run for each open branch, and nothing for a line. */
export class Outline<Row> {
  readonly length: number;
  private readonly runs: Run<Row>[] = [];
  readonly openness: Openness;

  constructor(root: Level<Row>, openness: Openness) {
    this.openness = openness;
    const enter = (level: Level<Row>, depth: number, parent: number) => {
      const branches = openness.mayBeOpen(depth) ? level.branches() : [];
      return { level, depth, parent, from: 0, branches: branches[Symbol.iterator]() };
    };
    let start = 0;
    // With a stack of its own, since a tree may be deeper than the call stack.
    for (const stack = [enter(root, 0, -1)]; stack.length > 0;) {
      const top = stack.at(-1)!;
      const { level, depth, parent, from } = top;
      const next = top.branches.next();
      const entry = next.done ? undefined : level.at(next.value);
      const below = entry && openness.isOpen(entry.key, depth) ? entry.below : undefined;
      if (!next.done && !below) continue;
      const to = next.done ? level.length : next.value + 1;
      if (to > from) this.runs.push({ level, from, to, start, depth, parent, endsOpen: !!below });
      start += Math.max(0, to - from);
      top.from = to;
      if (below) stack.push(enter(below(openness), depth + 1, start - 1));
      else stack.pop();
    }
    this.length = start;
  }

  at(index: number): Item<Row> {
    const [run] = this.between(index, index + 1);
    const entry = run?.level.at(run.from);
    // A private-use character keeps this key apart from any record's.
    if (!run || !entry) return { kind: 'loading', key: `\uE001${index}`, depth: run?.depth ?? 0 };
    const { key, name, below } = entry;
    const { depth, from: place, level, parent, endsOpen } = run;
    const nested = { name, line: index, parent, place, siblings: level.length, isOpen: below && endsOpen };
    return entry.group
      ? { kind: 'group', key, depth, path: entry.path, group: entry.group, nested }
      : { ...recordItem(entry.row, entry.id, index), depth, nested };
  }

  /** The runs that hold the lines from `from` up to `to`, cut to them. */
  *between(from: number, to: number): Generator<Run<Row>> {
    const { runs } = this;
    const first = firstPast(0, runs.length, (at) => runs[at]!.start > from) - 1;
    for (let at = Math.max(0, first); at < runs.length && runs[at]!.start < to; at++) {
      const run = runs[at]!;
      const start = Math.max(from, run.start);
      const cut = { start, from: run.from + start - run.start, to: Math.min(run.to, run.from + to - run.start) };
      if (cut.to > cut.from) yield { ...run, ...cut, endsOpen: run.endsOpen && cut.to === run.to };
    }
  }

  /** The indexes of the lines that a line is below, from the top. */
  above(index: number): number[] {
    const lines: number[] = [];
    for (
      let [run] = this.between(index, index + 1);
      run && run.parent >= 0;
      [run] = this.between(run.parent, run.parent + 1)
    ) {
      lines.push(run.parent);
    }
    return lines.reverse();
  }

  /** The entries that can be opened in the same level as a line's. */
  branchesBeside(index: number) {
    const [run] = this.between(index, index + 1);
    const entries = Array.from(run?.level.branches() ?? [], (place) => run!.level.at(place)!);
    return entries.filter(({ below }) => below).map(({ name }) => ({ name, depth: run!.depth }));
  }

  /** The records among some lines. It gives `undefined` for a stretch that may hold some, but has not been fetched. */
  async *records(from: number, to: number, idOf: (row: Row) => RowId, signal: AbortSignal) {
    for (const run of this.between(from, to)) {
      const end = run.start + run.to - run.from;
      for (let start = run.start; start < end; start += RECORDS_AT_ONCE) {
        signal.throwIfAborted();
        const items = Array.from({ length: Math.min(RECORDS_AT_ONCE, end - start) }, (_, at) => this.at(start + at));
        const isAtHand = items.every(({ kind }) => kind !== 'loading');
        const place = run.from + start - run.start;
        if (isAtHand || !run.level.records) {
          const hidesNone = isAtHand || !this.openness.mayBeOpen(run.depth);
          yield hidesNone ? items.filter((item): item is RecordItem<Row> => item.kind === 'record') : undefined;
          continue;
        }
        let line = start;
        for await (const rows of run.level.records(place, place + items.length, signal)) {
          yield rows.map((row) => recordItem(row, idOf(row), line++));
        }
      }
    }
  }
}
