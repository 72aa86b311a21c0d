import type { ResolvedContext } from '@colonnade/formatters';
import type { Steps } from '../engine/Job';
import type { Grouper, GroupHead, GroupId } from './Grouper';
import { sortedBy } from './sortGroups';

/** Numbers the keys of one grouping from 0, as they are met. */
export class KeyCodes<Row> {
  readonly ids: GroupId[] = [];
  readonly heads: GroupHead[] = [];
  private readonly grouper: Grouper<Row>;
  private readonly codes = new Map<GroupId, number>();
  private rising: number[] | undefined;

  constructor(grouper: Grouper<Row>) {
    this.grouper = grouper;
  }

  codeOf(row: Row, isChange: boolean): number {
    const { grouper, codes } = this;
    const id = grouper.idOf(row);
    let code = codes.get(id);
    if (code === undefined) codes.set(id, (code = this.ids.push(id) - 1));
    // A new row may bring a new label for its key.
    else if (!isChange || !grouper.column.labelAt) return code;
    const head = grouper.headOf(row);
    if (head.order !== this.heads[code]?.order) this.rising = undefined;
    this.heads[code] = head;
    return code;
  }

  /** Each code's place in the order of the keys. A blank is last in both directions. */
  *ranks(desc: boolean, ctx: ResolvedContext): Steps<Uint32Array> {
    const { ids, heads } = this;
    const rising = (this.rising ??= yield* sortedBy(
      [...ids.keys()],
      [{ of: (code) => heads[code]!.order, desc: false }],
      ctx,
      (a, b) => (String(ids[a]) < String(ids[b]) ? -1 : 1),
    ));
    const ranks = new Uint32Array(ids.length);
    const filled = ids.length - Number(this.codes.has(null));
    rising.forEach((code, place) => (ranks[code] = desc && place < filled ? filled - 1 - place : place));
    return ranks;
  }
}
