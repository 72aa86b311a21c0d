import type { ResolvedContext } from '@colonnade/formatters';
import { Distinct } from '../engine/Distinct';
import { BATCH, type Steps } from '../engine/steps';
import type { Grouper, GroupHead, GroupId } from './Grouper';
import { sortedBy } from './sortGroups';

/** Numbers the keys of one grouping from 0, as they are met. */
export class KeyCodes<Row> {
  readonly ids: GroupId[] = [];
  readonly heads: GroupHead[] = [];
  /** Those of the batch that was last read. */
  readonly codes = new Int32Array(BATCH);
  private readonly grouper: Grouper<Row>;
  private readonly texts = new Distinct();
  private readonly codeOfText: number[] = [];
  private readonly others = new Map<GroupId, number>();
  private readonly batch: string[] = [];
  private readonly numbers = new Int32Array(BATCH);
  private rising: number[] | undefined;

  constructor(grouper: Grouper<Row>) {
    this.grouper = grouper;
  }

  /** Fills `codes` for the rows at some indexes. Their keys are all read before any is looked up. */
  read(rows: readonly Row[], indexes: Uint32Array, isChange: boolean): void {
    const { grouper, batch, codes, codeOfText, numbers } = this;
    let count = 0;
    for (let at = 0; at < indexes.length; at++) {
      const row = rows[indexes[at]!]!;
      const id = grouper.idOf(row);
      if (typeof id === 'string') batch[count++] = id;
      codes[at] =
        typeof id === 'string' ? -1 : (this.others.get(id) ?? this.others.set(id, this.add(id, row)).get(id)!);
    }
    this.texts.number(batch, numbers.subarray(0, count));
    for (let at = 0, text = 0; text < count; at++) {
      if (codes[at]! >= 0) continue;
      codes[at] = codeOfText[numbers[text]!] ??= this.add(batch[text]!, rows[indexes[at]!]!);
      text++;
    }
    // A new row may bring a new label for its key.
    if (isChange && grouper.column.labelAt) indexes.forEach((index, at) => this.name(codes[at]!, rows[index]!));
  }

  private add(id: GroupId, row: Row): number {
    return this.name(this.ids.push(id) - 1, row);
  }

  private name(code: number, row: Row): number {
    const head = this.grouper.headOf(row);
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
    const filled = ids.length - Number(this.others.has(null));
    rising.forEach((code, place) => (ranks[code] = desc && place < filled ? filled - 1 - place : place));
    return ranks;
  }
}
