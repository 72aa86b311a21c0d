import type { Edit } from './Drafts';

const MOST_STEPS = 200;

/** Steps to undo and redo. A step is kept as values, so undoing one that was saved is simply a new change. */
export class EditHistory<Row> {
  private steps = { undo: [] as Edit<Row>[][], redo: [] as Edit<Row>[][] };

  record(edits: readonly Edit<Row>[]): void {
    this.steps = { undo: [...this.steps.undo.slice(1 - MOST_STEPS), reversed(edits)], redo: [] };
  }

  /** The edits that the next undo or redo would make. */
  peek(way: 'undo' | 'redo'): readonly Edit<Row>[] | undefined {
    return this.steps[way].at(-1);
  }

  take(way: 'undo' | 'redo'): void {
    const edits = this.steps[way].pop();
    if (edits) this.steps[way === 'undo' ? 'redo' : 'undo'].push(reversed(edits));
  }

  /** After a save: gives the edits of each saved row its stored form, and drops those of a row that came or went. */
  follow(saved: ReadonlyMap<string, Row | undefined>): void {
    const update = (edit: Edit<Row>): Edit<Row>[] => {
      if (!saved.has(String(edit.id))) return [edit];
      const base = saved.get(String(edit.id));
      return base === undefined ? [] : [{ ...edit, base }];
    };
    const updated = (steps: Edit<Row>[][]) =>
      steps.map((edits) => edits.flatMap(update)).filter((edits) => edits.length > 0);
    this.steps = { undo: updated(this.steps.undo), redo: updated(this.steps.redo) };
  }
}

function reversed<Row>(edits: readonly Edit<Row>[]): Edit<Row>[] {
  return edits.map(({ id, base, column, was, value }) => ({ id, base, column, was: value, value: was })).reverse();
}
