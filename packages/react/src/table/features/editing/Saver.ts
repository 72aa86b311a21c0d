import { formatHeader, SaveError, type ChangeSet, type SaveIssue } from '@colonnade/columns';
import { errorMessage, isBlankValue, issuesOf, ruleMessage } from '@colonnade/columns/internal';
import { Job, runInSlices, type Steps } from '@colonnade/query/internal';
import { sameItems } from '../../../ui';
import { translatorFor } from '../../../ui/provider/laterTranslate';
import { each } from '../selection/slices';
import { withDraft, type Drafts, type Edit, type EditHistory, type RowDraft } from './Drafts';
import type { EditedTable } from './EditingOptions';

const LARGE_ARRAY = 50_000;
const PAINT_MS = 40;

interface SaverParts<Row> {
  drafts: Drafts<Row>;
  history: EditHistory<Row>;
  table: () => EditedTable<Row>;
  onChange: () => void;
}

/** Changes that are stored, and that the table's rows do not show yet. Without them the old values would flash back. */
export interface Settled<Row> {
  /** The table's rows have caught up once they are another revision than this. */
  revision: unknown;
  rows: ReadonlyMap<string, RowDraft<Row>>;
}

/** Sends drafts to `onSave`, one set at a time, and keeps what came of it. */
export class Saver<Row> {
  /** Why the last save failed. */
  failure: string | undefined;
  /** By row key, what the server found. A row that is listed here, even with no issue, waits for Save or for an edit. */
  readonly refused = new Map<string, SaveIssue[]>();
  settled: Settled<Row> | undefined;
  /** Whether the last thing that happened was a save that worked. */
  hasSaved = false;
  private last: { key: string; drafts: readonly RowDraft<Row>[] } | undefined;
  private readonly parts: SaverParts<Row>;

  constructor(parts: SaverParts<Row>) {
    this.parts = parts;
  }

  get isSending(): boolean {
    return this.parts.drafts.sending.size > 0;
  }

  send(drafts: readonly RowDraft<Row>[]): void {
    const table = this.parts.table();
    const { options, revision } = table;
    const key = this.last && sameItems(this.last.drafts, drafts) ? this.last.key : randomKey();
    this.last = { key, drafts };
    this.parts.drafts.sending = new Map(drafts.map((draft) => [draft.key, draft]));
    for (const draft of drafts) this.refused.delete(draft.key);
    if (this.refused.size === 0) this.failure = undefined;

    // Out of the present render or event, since the caller will set its own state.
    // Going through a large array takes it a while, so there the edit is painted first, and each stage has its own task.
    const isLarge = (options.rows?.length ?? 0) > LARGE_ARRAY;
    const pause = (ms: number) => (isLarge ? new Promise((resume) => setTimeout(resume, ms)) : Promise.resolve());
    pause(PAINT_MS)
      .then(() =>
        isLarge
          ? runInSlices(checkStored(table, drafts))
          : new Job(checkStored(table, drafts)).advance(Infinity).result(),
      )
      .then(() => pause(0))
      .then(() => options.onSave?.(toChangeSet(key, drafts)))
      .then(() => pause(0))
      .then(
        () => this.succeed(drafts, revision),
        (error: unknown) => this.fail(drafts, error),
      )
      .finally(this.parts.onChange)
      .catch(console.error);
  }

  /** An edit answers what the server said of its cell and of its row. A conflict is then the user's to write over. */
  onEdits(edits: readonly Edit<Row>[]): void {
    this.hasSaved = false;
    for (const { id, column } of edits) {
      const issues = this.refused.get(String(id));
      if (!issues) continue;
      const left = issues.filter((issue) => column && issue.column !== undefined && issue.column !== column.id);
      this.overrule(issues.filter((issue) => issue.column === column?.id));
      if (left.length > 0 && this.parts.drafts.get(String(id))) this.refused.set(String(id), left);
      else this.refused.delete(String(id));
    }
    if (this.refused.size === 0) this.failure = undefined;
  }

  overrule(issues = [...this.refused.values()].flat()): void {
    for (const issue of issues) {
      if ('current' in issue && issue.column !== undefined)
        this.parts.drafts.rebase(String(issue.id), issue.column, issue.current);
    }
  }

  private succeed(sent: readonly RowDraft<Row>[], revisionAtStart: unknown): void {
    const { drafts, history } = this.parts;
    const table = this.parts.table();
    drafts.finishSending(true);
    history.follow(
      new Map(
        sent.map((draft) => [draft.key, draft.isAdded || draft.isDeleted ? undefined : withDraft(draft.base, draft)]),
      ),
    );
    const rows = new Map(this.settled?.rows);
    for (const draft of sent) {
      rows.set(draft.key, { ...draft, cells: new Map([...(rows.get(draft.key)?.cells ?? []), ...draft.cells]) });
    }
    // An array may have been replaced by `onSave` itself. A source is fetched again only now.
    this.settled = { rows, revision: table.options.source ? table.revision : revisionAtStart };
    this.last = undefined;
    this.hasSaved = true;
    table.refresh();
  }

  private fail(sent: readonly RowDraft<Row>[], error: unknown): void {
    const { drafts } = this.parts;
    drafts.finishSending(false);
    for (const { key } of sent) if (drafts.get(key)) this.refused.set(key, []);
    const issues = issuesOf(error);
    const strays = issues.filter((issue) => !this.refused.get(String(issue.id))?.push(issue));
    const isOnCells = issues.length > 0 && strays.length === 0;
    this.failure = isOnCells ? '' : strays.map(({ message }) => message).join(' ') || errorMessage(error);
  }
}

/** `crypto.randomUUID` is missing from pages that are not served over HTTPS. */
export const randomKey = () =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');

/** A change is sent under its row's id, so it would land on every row that has it. And a row may have been locked since. */
function* checkStored<Row>(
  { options: { rows = [], editable }, idOf, ctx }: EditedTable<Row>,
  drafts: readonly RowDraft<Row>[],
): Steps<void> {
  // Under both forms, since turning a million ids into text would take longer than all the rest.
  const sent = new Map(drafts.flatMap((draft) => [draft.id, draft.key].map((id) => [id, draft] as const)));
  const seen = new Set<string>();
  const issues: SaveIssue[] = [];
  yield* each(rows, (row) => {
    const id = idOf(row);
    const draft = sent.get(id);
    if (!draft) return;
    if (seen.size === seen.add(draft.key).size) throw new Error(translatorFor(ctx)('sharedId', { id: draft.key }));
    for (const { column } of draft.isDeleted ? [] : draft.cells.values()) {
      if (!editable || editable(row, column.id)) continue;
      const message = ruleMessage('notEditable', ctx, { header: formatHeader(column, ctx) });
      issues.push({ id, column: column.id, code: 'readOnly', message });
    }
  });
  if (issues.length > 0) throw new SaveError(issues);
}

const orNull = (value: unknown) => (isBlankValue(value) ? null : value);

function toChangeSet<Row>(key: string, drafts: readonly RowDraft<Row>[]): ChangeSet<Row> {
  const changes: ChangeSet<Row> = { key, added: [], edited: [], deleted: [] };
  for (const draft of drafts) {
    const { id } = draft;
    if (draft.isAdded) changes.added.push({ id, row: withDraft(draft.base, draft) });
    else if (draft.isDeleted) changes.deleted.push(id);
    else {
      const fields = [...draft.cells].map(
        ([name, { from, value }]) => [name, { from: orNull(from), to: value }] as const,
      );
      changes.edited.push({ id, fields: Object.fromEntries(fields) });
    }
  }
  return changes;
}
