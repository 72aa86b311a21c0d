import type { SourceReply } from '@colonnade/query';
import { asError } from '../../../ui';
import { blockOf, BLOCK, FetchedLevel, type LevelSource } from './FetchedLevel';
import type { Level, Nest } from './Nest';
import type { Outline } from './Outline';

// The first may open into enough lines to push the others out of view.
const MOST_PENDING = 4;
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

  /** Fetches what the lines from `from` up to `to` lack, and drops other requests. Returns whether they lack any. */
  reach(outline: Outline<Row>, from: number, to: number): boolean {
    const needs = this.needs(outline, from, to);
    const isSame = (a: Need<Row>) => (b: Need<Row>) => a.level === b.level && a.offset === b.offset;
    this.pending = this.pending.filter((each) => needs.some(isSame(each)) || each.controller.abort());
    for (const need of needs) {
      if (!this.error && this.pending.length < MOST_PENDING && !this.pending.some(isSame(need))) this.start(need);
    }
    if (needs.length === 0) this.isStarting = false;
    return needs.length > 0;
  }

  private needs(outline: Outline<Row>, from: number, to: number): Need<Row>[] {
    const ranges = [...outline.above(from).map((line) => [line, line + 1] as const), [from, to] as const];
    const runs = ranges.flatMap((range) => [...outline.between(...range)]);
    const needs: Need<Row>[] = [];
    // With no lines at all, only the top level can say whether that is still so.
    for (const { level, from: first, to: end } of runs.length > 0 ? runs : [{ level: this.root, from: 0, to: 1 }]) {
      if (!(level instanceof FetchedLevel)) continue;
      for (let offset = blockOf(first); offset < end; offset += BLOCK) {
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
