import type { Openness } from './Expansion';
import type { Level } from './Nest';

/** The places of one level from `from` up to `to`. */
interface Places<Row> {
  level: Level<Row>;
  from: number;
  to: number;
  /** The index of its first line. */
  start: number;
  depth: number;
  /** The index of the line that it is below, or -1. */
  parent: number;
}

/** Lines that follow each other in one level. */
export interface Run<Row> extends Places<Row> {
  /** Whether its last line is open. No other can be. */
  endsOpen: boolean;
}

/** A run, or places whose lines have only been counted. Those are `unfolded` when one of their lines is asked for. */
export type Stretch<Row> = Run<Row> | (Places<Row> & { unfolded: Stretch<Row>[] });

const PLACES_PER_FOLD = 128;

/** Adds to `runs` the lines of some places and of all that is open below them. Gives the index after the last. */
export function layOut<Row>(first: Places<Row>, openness: Openness, runs: Stretch<Row>[], mayFold = true): number {
  let { start } = first;
  // With a stack of its own, since a tree may be deeper than the call stack.
  const stack: (Omit<Places<Row>, 'start'> & { branches: Iterator<number> })[] = [];

  function enter({ level, from, to, depth, parent }: Omit<Places<Row>, 'start'>, folds: boolean): void {
    const mayBeOpen = openness.mayBeOpen(depth);
    if (!(folds && mayBeOpen && level.linesOf)) {
      const branches = mayBeOpen ? level.branches(from, to) : [];
      return void stack.push({ level, from, to, depth, parent, branches: branches[Symbol.iterator]() });
    }
    for (let at = from; at < to; at += PLACES_PER_FOLD) {
      const places = { level, from: at, to: Math.min(to, at + PLACES_PER_FOLD), start, depth, parent };
      const lines = level.linesOf(places.from, places.to, openness);
      if (lines !== undefined) runs.push({ ...places, unfolded: [] });
      start = lines === undefined ? layOut(places, openness, runs, false) : start + lines;
    }
  }

  for (enter(first, mayFold); stack.length > 0;) {
    const top = stack.at(-1)!;
    const { level, depth, parent, from } = top;
    const next = top.branches.next();
    const entry = next.done ? undefined : level.at(next.value);
    const below = entry && openness.isOpen(entry.key, depth) ? entry.below?.(openness) : undefined;
    if (!next.done && !below) continue;
    const to = next.done ? top.to : next.value + 1;
    if (to > from) runs.push({ level, from, to, start, depth, parent, endsOpen: !!below });
    start += Math.max(0, to - from);
    top.from = to;
    if (below) enter({ level: below, from: 0, to: below.length, depth: depth + 1, parent: start - 1 }, true);
    else stack.pop();
  }
  return start;
}
