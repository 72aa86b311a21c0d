/** The rows to mount, and the one whose place in the body holds the others in theirs. */
export interface RowWindow {
  start: number;
  end: number;
  anchor: { index: number; y: number };
  /** Where the grid was scrolled to when the window was chosen. */
  scrollTop: number;
  /** A row to bring fully into view once it can be measured. */
  reveal?: number;
  /** Whether it holds the rows of the last window, which now have other indexes. */
  isShifted?: boolean;
}

export interface ScrollerParts {
  grid: HTMLElement;
  head: HTMLElement;
  before: HTMLElement;
  body: HTMLElement;
  after: HTMLElement;
}

// Under the tallest element of any browser, and low enough that positions are still exact as 32-bit floats.
const TALLEST_BODY = 8_000_000;
// A longer move than this is the scrollbar's, and goes to that share of the rows. Shorter ones move pixel for pixel.
const JUMP = 5000;
// Room kept at an end that still has rows beyond it, so that a wheel never runs into it.
const RUNWAY = 3000;
const LEAD_STEP = 4096;
const ROWS_AHEAD = 4;
const ROWS_BEHIND = 2;

/**
 * Places a window of rows in a scrolling grid. Only mounted rows are ever measured: each window is hung from a row of
 * the last one. So rows can have any height, nothing is stored per row, and the body can be shorter than all its rows.
 */
export class RowScroller {
  total = 0;
  private readonly parts: ScrollerParts;
  private readonly show: (window: RowWindow) => void;
  private rowHeight = 0;
  private scrollTop = 0;
  private start = 0;
  /** The top of each mounted row in the body, and then the bottom of the last. */
  private edges = [0];
  private viewHeight = 0;
  private headHeight = 0;
  private footHeight = 0;
  /** Whether the last rows that were measured all had the usual height. */
  private isEven = false;
  /** The window to settle on once the grid is shown again. What is hidden has no size, and is never measured. */
  private unseen: RowWindow | undefined;

  constructor(parts: ScrollerParts, show: (window: RowWindow) => void) {
    this.parts = parts;
    this.show = show;
  }

  private get end(): number {
    return this.start + this.edges.length - 1;
  }

  private get bodyHeight(): number {
    return Math.min(TALLEST_BODY, this.total * this.rowHeight);
  }

  /** Measures the mounted window, sets the space around it, and asks for another if it does not fill the view. */
  settle(window: RowWindow): void {
    const { grid, head, body } = this.parts;
    const { reveal } = window;
    // Measuring lays the grid out. With the space already right, as it is for even rows, the frame need not do so again.
    if (this.isEven)
      this.place(
        window,
        Array.from({ length: window.end - window.start + 1 }, (_, at) => at * this.rowHeight),
      );
    this.unseen = grid.clientHeight === 0 ? window : undefined;
    if (this.unseen) return;
    const offsets = measureRows(body, window);
    const height = offsets.at(-1)!;
    const scrolled = grid.scrollTop;
    this.headHeight = head.offsetHeight;
    this.footHeight = grid.querySelector<HTMLElement>(':scope > tfoot')?.offsetHeight ?? 0;
    this.viewHeight = grid.clientHeight - this.headHeight - this.footHeight;
    this.start = window.start;
    if (window.start === 0 || !this.rowHeight) this.rowHeight = height / (offsets.length - 1 || 1);
    this.isEven = height > 0 && offsets.every((offset, at) => offset === at * this.rowHeight);

    const { top, placed, rowsBelow } = this.place(window, offsets);
    this.edges = offsets.map((offset) => top + offset);
    this.scrollTop = window.scrollTop + top - placed;
    if (reveal !== undefined) this.scrollTop = this.revealing(Math.min(reveal, this.end - 1));
    const isOff = Math.abs(scrolled - this.scrollTop) >= 1;
    if (isOff) grid.scrollTop = this.scrollTop;
    // Reading it now lays the grid out a second time, so that is left for when it may have changed.
    this.scrollTop = isOff || rowsBelow <= 0 ? grid.scrollTop : scrolled;

    const coversTop = this.start === 0 || top <= this.scrollTop;
    const coversBottom = rowsBelow <= 0 || top + height >= this.scrollTop + this.viewHeight;
    if (!coversTop || !coversBottom) this.follow();
  }

  /** Sets the space around a window whose rows have these offsets. */
  private place({ start, anchor }: RowWindow, offsets: number[]) {
    const { before, body, after } = this.parts;
    const height = offsets.at(-1) ?? 0;
    const placed = anchor.y - (offsets[anchor.index - start] ?? 0);
    // Rows of other heights, or a capped body, can leave too little room above. The whole is then moved, unseen.
    const top = start === 0 || placed < Math.min(start * this.rowHeight, RUNWAY) / 2 ? this.idealTop(start) : placed;

    const rowsBelow = this.total - (start + offsets.length - 1);
    const runway = Math.min(rowsBelow * this.rowHeight, RUNWAY);
    before.style.height = `${top}px`;
    after.style.height = `${rowsBelow > 0 ? Math.max(runway, this.bodyHeight - top - height) : 0}px`;
    // The body's box reaches up to a round height, so rows keep their place in it and the browser need not paint them again.
    const lead = top % LEAD_STEP;
    body.style.marginTop = `${-lead}px`;
    body.style.paddingTop = `${lead}px`;
    // Sticky at both ends: when scrolling outruns rendering, the last rows stay in view in place of a blank.
    const spare = height - this.viewHeight;
    body.style.top = spare > 0 ? `${this.headHeight - spare - lead}px` : '';
    body.style.bottom = spare > 0 ? `${this.footHeight - spare}px` : '';
    return { top, placed, rowsBelow };
  }

  /** Takes the space around the rows away. */
  release(): void {
    Object.assign(this.parts.body.style, { marginTop: '', paddingTop: '', top: '', bottom: '' });
  }

  /** Measures again, after the grid or a row has changed its size. */
  resettle(end?: number): void {
    const { clientHeight, scrollTop: scrolled } = this.parts.grid;
    if (this.unseen) return this.settle({ ...this.unseen, end: end ?? this.unseen.end });
    const scrollTop = clientHeight === 0 ? this.scrollTop : scrolled;
    const anchor = this.rowAt(this.scrollTop);
    const moved = scrollTop - this.scrollTop;
    // A jump that has not been followed yet brings a new window, which will be measured anyway.
    if (Math.abs(moved) > JUMP) this.follow();
    else this.settle({ start: this.start, end: end ?? this.end, anchor, scrollTop });
  }

  /** Settles on the same rows under other indexes, and scrolls with them so that nothing is seen to move. */
  settleShifted(start: number, end: number): void {
    const by = start - this.start;
    const { clientHeight, scrollTop } = this.parts.grid;
    const anchor = { index: start, y: this.edges[0]! + by * this.rowHeight };
    this.settle({
      start,
      end,
      anchor,
      scrollTop: (clientHeight > 0 ? scrollTop : this.scrollTop) + by * this.rowHeight,
    });
  }

  /** Settles on the last rows, after the rows that were in view have gone. */
  settleAtEnd(start: number, end: number): void {
    const y = this.idealTop(start);
    this.settle({ start, end, anchor: { index: start, y }, scrollTop: y, reveal: end - 1 });
  }

  /** Chooses the window for where the grid is scrolled to now. */
  follow(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.parts.grid;
    if (!this.rowHeight || this.viewHeight <= 0 || this.unseen || clientHeight === 0) return;
    const moved = scrollTop - this.scrollTop;
    const farthest = scrollHeight - clientHeight;
    this.scrollTop = scrollTop;

    if (moved > 0 && scrollTop >= farthest - 1 && this.end < this.total) return this.scrollToRow(this.total - 1);
    if (Math.abs(moved) > JUMP || (scrollTop <= 0 && this.start > 0)) {
      const position = Math.max(0, (scrollTop / farthest) * (this.total - this.viewHeight / this.rowHeight));
      const index = Math.floor(position);
      const anchor = { index, y: scrollTop - (position - index) * this.rowHeight };
      return this.show({ ...this.around(index, index + this.rowsInView, 0), anchor, scrollTop });
    }

    const first = this.rowAt(scrollTop);
    const { start, end } = this.around(first.index, this.rowAt(scrollTop + this.viewHeight).index, moved);
    if (start === this.start && end === this.end) return;
    // A row that is mounted now and stays so has an exact place. Any other's is a guess.
    const known = Math.max(first.index, this.start);
    const anchor = known < Math.min(end, this.end) ? { index: known, y: this.edges[known - this.start]! } : first;
    this.show({ start, end, anchor, scrollTop });
  }

  /** Scrolls no further than it takes to see a row in full. */
  scrollToRow(index: number): void {
    const { grid } = this.parts;
    if (!this.rowHeight || this.unseen) return;
    if (index >= this.start && index < this.end) {
      grid.scrollTop = this.revealing(index);
      return this.follow();
    }
    const isBelow = index >= this.end;
    const y = this.idealTop(index);
    const range = isBelow
      ? this.around(index - this.rowsInView, index, 0)
      : this.around(index, index + this.rowsInView, 0);
    this.show({ ...range, anchor: { index, y }, scrollTop: isBelow ? y - this.viewHeight : y, reveal: index });
  }

  private get rowsInView(): number {
    return Math.ceil(this.viewHeight / this.rowHeight);
  }

  /** Where a row belongs when no neighbour says otherwise: at its share of the body, with room above to scroll. */
  private idealTop(index: number): number {
    return Math.max((index / (this.total || 1)) * this.bodyHeight, Math.min(index * this.rowHeight, RUNWAY));
  }

  private revealing(index: number): number {
    const top = this.edges[index - this.start] ?? 0;
    const bottom = this.edges[index - this.start + 1] ?? top;
    return Math.min(top, Math.max(this.scrollTop, Math.ceil(bottom - this.viewHeight)));
  }

  private around(first: number, last: number, moved: number): { start: number; end: number } {
    const start = Math.max(0, first - (moved < 0 ? ROWS_AHEAD : ROWS_BEHIND));
    return { start, end: Math.min(this.total, last + 1 + (moved > 0 ? ROWS_AHEAD : ROWS_BEHIND)) };
  }

  /** The row at a height in the body: measured if it is mounted, and otherwise counted from the nearest that is. */
  private rowAt(y: number): { index: number; y: number } {
    const edge = Math.max(
      0,
      this.edges.findLastIndex((top) => top <= y),
    );
    const from = this.edges[edge]!;
    const isMounted = y >= from && edge < this.edges.length - 1;
    const steps = isMounted ? 0 : Math.floor((y - from) / this.rowHeight);
    const index = Math.max(0, Math.min(this.total - 1, this.start + edge + steps));
    return { index, y: this.edges[index - this.start] ?? from + (index - this.start - edge) * this.rowHeight };
  }
}

/** The top of each row of the window below the first, and then the bottom of the last. */
function measureRows(body: HTMLElement, { start, end }: RowWindow): number[] {
  const { height } = body.getBoundingClientRect();
  // A dialog may be scaled while it opens.
  const scale = Math.abs(height - body.offsetHeight) > 1 ? body.offsetHeight / height : 1;
  // By their heights, since a group that sticks is not at its place.
  const offsets = [0];
  for (const row of body.querySelectorAll<HTMLElement>(':scope > [data-index]')) {
    const index = Number(row.dataset.index);
    if (index >= start && index < end) offsets.push(offsets.at(-1)! + row.getBoundingClientRect().height * scale);
  }
  return offsets;
}
