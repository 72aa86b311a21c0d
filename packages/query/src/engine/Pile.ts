import { counting, gather } from './radixSort';
import type { Steps } from './steps';

/** Those of some rows whose keys are of one kind. */
export class Pile {
  size = 0;
  /** With none, all rows from the first. */
  private readonly all: Uint32Array | undefined;
  private readonly most: number;
  /** Made only once a row has gone to another pile. Until then the members are the first of `all`. */
  private own: Uint32Array | undefined;

  constructor(all: Uint32Array | undefined, most: number) {
    this.all = all;
    this.most = most;
  }

  /** Adds the rows at some places among all. */
  addRun(from: number, to: number): void {
    const { all, size } = this;
    this.size += to - from;
    if (from === size) return;
    const own = (this.own ??= all?.slice() ?? counting(this.most));
    for (let at = from; at < to; at++) own[size + at - from] = all ? all[at]! : at;
  }

  /** Replaces each position in the pile by the row there. */
  *rowsAt(positions: Uint32Array): Steps<Uint32Array> {
    const members = this.own ?? this.all;
    return members ? yield* gather(members, positions) : positions;
  }
}
