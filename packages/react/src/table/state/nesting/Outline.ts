import type { RowId } from '@colonnade/columns';
import { firstPast } from '@colonnade/query/internal';
import { recordItem, type Item, type RecordItem } from '../rows/RowModel';
import type { Openness } from './Expansion';
import { layOut, type Run, type Stretch } from './layOut';
import type { Level } from './Nest';

const RECORDS_AT_ONCE = 2000;

/** The lines of a nest that can be seen. It stores at most a run for each open branch, and nothing for a line. */
export class Outline<Row> {
  readonly length: number;
  private readonly runs: Stretch<Row>[] = [];
  readonly openness: Openness;

  constructor(root: Level<Row>, openness: Openness) {
    this.openness = openness;
    this.length = layOut(
      { level: root, from: 0, to: root.length, start: 0, depth: 0, parent: -1 },
      openness,
      this.runs,
    );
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
    for (let start = Math.max(0, from); start < Math.min(to, this.length);) {
      const run = this.runAt(start);
      const cut = { start, from: run.from + start - run.start, to: Math.min(run.to, run.from + to - run.start) };
      yield { ...run, ...cut, endsOpen: run.endsOpen && cut.to === run.to };
      start += cut.to - cut.from;
    }
  }

  private runAt(line: number, runs = this.runs): Run<Row> {
    const run = runs[firstPast(0, runs.length, (at) => runs[at]!.start > line) - 1]!;
    if (!('unfolded' in run)) return run;
    if (run.unfolded.length === 0) layOut(run, this.openness, run.unfolded, false);
    return this.runAt(line, run.unfolded);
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
