import type { SourceReply } from '@colonnade/query';
import { asError } from '../../../ui';
import { blockOf, BLOCK, FetchedLevel, type LevelSource } from './FetchedLevel';
import type { Level, Nest } from './Nest';
import type { Outline } from './Outline';

// The first may open into enough lines to push the others out of view.
const MOST_PENDING = 4;
// Past this many requests for one page, its place is left as an estimate.
const MOST_TO_CATCH_UP = 100;
const MOST_BLOCKS_OF_RECORDS = 100;

interface Need<Row> {
  level: FetchedLevel<Row>;
  offset: number;
}

/** The levels of a source, each fetched a block at a time as its lines come into view. */
export class SourceNest<Row> implements Nest<Row> {
  root!: Level<Row>;
  total = 0;
  totals: Nest<Row>['totals'];
  pivot: Nest<Row>['pivot'];
  error: Error | undefined;
  /** Set from its start or a refresh until all that is in view has come. Until then the last lines stay on show. */
  isStarting = true;
  private readonly levels = new Map<string, FetchedLevel<Row>>();
  private pending: (Need<Row> & { controller: AbortController })[] = [];
  /** How many blocks have come since the lines that were wanted were last whole. */
  private caughtUp = 0;
  /** Oldest first. */
  private readonly leafBlocks: Need<Row>[] = [];
  private readonly onChange: () => void;

  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  /** The level below the entry with this key. */
  level(key: string, source: () => LevelSource<Row>): FetchedLevel<Row> {
    if (!this.levels.has(key)) this.levels.set(key, new FetchedLevel(source()));
    return this.levels.get(key)!;
  }

  /** Takes the figures for all matching rows from a reply. */
  learn({ total = 0, totals = {}, pivot }: SourceReply<Row>): void {
    Object.assign(this, { total, totals, pivot });
  }

  refresh(): void {
    this.stop();
    this.error = undefined;
    this.isStarting = true;
    for (const level of this.levels.values()) level.expire();
  }

  stop(): void {
    for (const { controller } of this.pending) controller.abort();
    this.pending = [];
  }

  /**
   * Fetches what the lines from `from` up to `to` lack, and drops other requests. Returns whether they lack any.
   * With `isExact`, that includes the levels above them, on which it depends what lines those are.
   */
  reach(outline: Outline<Row>, from: number, to: number, isExact: boolean): boolean {
    const above = isExact ? this.undecided(outline, from) : [];
    const needs = above.length > 0 ? above : this.needs(outline, from, to);
    const isSame = (a: Need<Row>) => (b: Need<Row>) => a.level === b.level && a.offset === b.offset;
    this.pending = this.pending.filter((each) => needs.some(isSame(each)) || each.controller.abort());
    for (const need of needs) {
      if (!this.error && this.pending.length < MOST_PENDING && !this.pending.some(isSame(need))) this.start(need);
    }
    if (needs.length === 0) [this.isStarting, this.caughtUp] = [false, 0];
    return needs.length > 0;
  }

  /** The blocks before a line that could change its index. None, if they are too many to ask for. */
  private undecided(outline: Outline<Row>, line: number): Need<Row>[] {
    const needs: Need<Row>[] = [];
    for (const { level, from, to, depth } of outline.between(0, line)) {
      if (!(level instanceof FetchedLevel) || (level.records && level.source.isLast)) continue;
      if (!level.isKnown) needs.push({ level, offset: 0 });
      else if (!level.source.isLast && outline.openness.mayBeOpen(depth)) {
        for (let offset = blockOf(from); offset < to; offset += BLOCK)
          if (!level.at(offset)) needs.push({ level, offset });
      }
      if (needs.length + this.caughtUp > MOST_TO_CATCH_UP) return [];
    }
    return needs;
  }

  private needs(outline: Outline<Row>, from: number, to: number): Need<Row>[] {
    const ranges = [...outline.above(from).map((line) => [line, line + 1] as const), [from, to] as const];
    const runs = ranges.flatMap((range) => [...outline.between(...range)]);
    const needs: Need<Row>[] = [];
    // With no lines at all, only the top level can say whether that is still so.
    for (const { level, from: first, to: end } of runs.length > 0 ? runs : [{ level: this.root, from: 0, to: 1 }]) {
      if (!(level instanceof FetchedLevel)) continue;
      // A guess at the lines of some groups says nothing of how many groups there are.
      const isGuess = !level.isKnown && !level.source.isLast;
      for (let offset = isGuess ? 0 : blockOf(first); offset < (isGuess ? 1 : end); offset += BLOCK) {
        if (!level.has(offset) && !needs.some((need) => need.level === level && need.offset === offset))
          needs.push({ level, offset });
      }
    }
    return needs;
  }

  private start(need: Need<Row>): void {
    const { level, offset } = need;
    const request = { ...need, controller: new AbortController() };
    const { signal } = request.controller;
    this.pending.push(request);
    const settle = (error?: Error) => {
      if (signal.aborted) return;
      this.pending = this.pending.filter((each) => each !== request);
      this.error ??= error;
      this.caughtUp++;
      // A block with branches decides where the later lines are, so it is never let go.
      if (!error && level.source.isLast) this.remember(need);
      this.onChange();
    };
    level.fetch(offset, signal).then(
      () => settle(),
      (cause: unknown) => settle(asError(cause)),
    );
  }

  private remember(need: Need<Row>): void {
    const { leafBlocks } = this;
    const known = leafBlocks.findIndex(({ level, offset }) => level === need.level && offset === need.offset);
    if (known >= 0) leafBlocks.splice(known, 1);
    if (leafBlocks.push(need) <= MOST_BLOCKS_OF_RECORDS) return;
    const { level, offset } = leafBlocks.shift()!;
    level.forget(offset);
  }
}
