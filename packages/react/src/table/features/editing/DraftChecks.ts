import { checkEdit, columnsOfNewRow, errorMessage, type EditIssue } from '@colonnade/columns/internal';
import { nextTask } from '@colonnade/query/internal';
import { withDraft, type RowDraft } from './Drafts';
import type { EditedTable } from './EditingOptions';

const SLICE_MS = 8;

interface Check {
  issues: EditIssue[];
  /** How many rules have yet to answer. */
  waiting: number;
}

/** Validates drafts. Each answer belongs to one draft, so a late one about an old value lands where nobody looks. */
export class DraftChecks<Row> {
  private checks = new WeakMap<RowDraft<Row>, Check>();
  private isScheduled = false;
  private readonly onAnswer: () => void;

  constructor(onAnswer: () => void) {
    this.onAnswer = onAnswer;
  }

  issuesOf(draft: RowDraft<Row>): readonly EditIssue[] {
    return this.checks.get(draft)?.issues ?? [];
  }

  isPending(draft: RowDraft<Row>): boolean {
    return this.checks.get(draft)?.waiting !== 0;
  }

  /** Has these drafts checked again, or all of them. */
  forget(drafts?: readonly RowDraft<Row>[]): void {
    if (!drafts) this.checks = new WeakMap();
    for (const draft of drafts ?? []) this.checks.delete(draft);
  }

  /** Starts on the drafts that are new, for one slice. Returns whether it got to all of them. */
  sweep(drafts: readonly RowDraft<Row>[], table: EditedTable<Row>): boolean {
    const deadline = performance.now() + SLICE_MS;
    for (const draft of drafts) {
      if (this.checks.has(draft)) continue;
      this.checks.set(draft, this.start(draft, table));
      if (performance.now() < deadline) continue;
      this.notifySoon();
      return false;
    }
    return true;
  }

  private start(draft: RowDraft<Row>, { columns, options, ctx }: EditedTable<Row>): Check {
    const check: Check = { issues: [], waiting: 0 };
    if (draft.isDeleted) return check;
    const answer = (issues: EditIssue[]) => {
      check.issues = [...check.issues, ...issues];
      check.waiting--;
      this.notifySoon();
    };
    try {
      const entered = new Map([...draft.cells].map(([id, { value }]) => [id, value]));
      const edit = { before: draft.isAdded ? undefined : draft.base, after: withDraft(draft.base, draft), entered };
      for (const found of checkEdit(draft.isAdded ? columnsOfNewRow(columns) : columns, edit, options.schema, ctx)) {
        if (found instanceof Promise) {
          check.waiting++;
          void found.then(answer);
        } else check.issues.push(...found);
      }
    } catch (error) {
      check.issues.push({ message: errorMessage(error) });
    }
    return check;
  }

  /** Once for however many answers come together. */
  private notifySoon(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    nextTask(() => {
      this.isScheduled = false;
      this.onAnswer();
    });
  }
}
