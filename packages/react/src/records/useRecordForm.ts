import type { Column } from '@colonnade/columns';
import { errorMessage, issuesOf, sameValue } from '@colonnade/columns/internal';
import { useEffect, useRef, useState } from 'react';
import { useEvent } from '../ui';
import { inputFor } from '../values/inputs/inputFor';
import { fieldValue, formDraft, type Entries, type FormDraft, type FormSetup } from './formDraft';

/** Gives touched fields a new `from`: what is now known to be stored. */
const rebased = (entries: Entries, stored: ReadonlyMap<string | undefined, unknown>): Entries =>
  new Map([...entries].map(([id, entry]) => [id, stored.has(id) ? { ...entry, from: stored.get(id) } : entry]));

/** The state of a form for one record: what was entered, what is wrong with it, and how its submit is going. */
export function useRecordForm<Row>(
  setup: FormSetup<Row>,
  onSubmit: (row: Row, details: Pick<FormDraft<Row>, 'fields'>) => unknown,
) {
  const { base, shown, ctx } = setup;
  const [entries, setEntries] = useState<Entries>(new Map());
  const [left, setLeft] = useState<ReadonlySet<string>>(new Set());
  const [isPending, setPending] = useState(false);
  /** The last submit that did not go through. It has a `reason` when `onSubmit` threw without naming issues. */
  const [setback, setSetback] = useState<{ reason?: string }>();
  const draft = formDraft(setup, entries);
  const { issues, check, checkIfChanged, refuse } = useFormIssues(draft);
  const latest = useEvent(() => ({ draft, onSubmit }));

  // A refetched row takes back each field that has nothing left to save, which a submit that is out leaves open.
  const [seen, setSeen] = useState<{ base: Row }>({ base });
  if (seen.base !== base && !isPending) {
    const isUnsaved = ([id, { from, to }]: [string, { from: unknown; to: unknown }]) => {
      const column = shown.find((each) => each.id === id);
      return !column || ![from, fieldValue(column, base)].some((stored) => sameValue(column, stored, to, ctx));
    };
    setSeen({ base });
    setEntries(new Map([...entries].filter(isUnsaved)));
  }

  useEffect(() => {
    if (left.size > 0) checkIfChanged();
  }, [left, base, checkIfChanged]);

  const attempt = useRef<{ isAbandoned: boolean }>(undefined);
  const abandon = useEvent(() => {
    if (attempt.current) attempt.current.isAbandoned = true;
  });
  useEffect(() => abandon, [abandon]);

  function succeed(sent: FormDraft<Row>): void {
    const stored = new Map([...sent.entries].map(([id, { to }]) => [id, to]));
    setEntries((last) => rebased(last, stored));
    setSetback(undefined);
  }

  function fail(sent: FormDraft<Row>, error: unknown): void {
    const refused = issuesOf(error);
    const conflicts = new Map(refused.filter((it) => 'current' in it).map((it) => [it.column, it.current]));
    if (conflicts.size > 0) setEntries((last) => rebased(last, conflicts));
    refuse(refused, sent.entries);
    setSetback(refused.length > 0 ? {} : { reason: errorMessage(error) });
  }

  async function checkAndSend(own: { isAbandoned: boolean }): Promise<void> {
    const sent = latest().draft;
    try {
      const isValid = await check();
      if (own.isAbandoned) return;
      const now = latest();
      // What was typed while a rule was out has not been checked.
      if (now.draft.entries !== sent.entries) return await checkAndSend(own);
      if (!isValid) return setSetback({});
      await now.onSubmit(now.draft.row, { fields: now.draft.fields });
      succeed(sent);
    } catch (error) {
      fail(sent, error);
    }
  }

  async function submit(): Promise<void> {
    if (attempt.current) return;
    attempt.current = { isAbandoned: false };
    setPending(true);
    setSetback(undefined);
    refuse([], entries);
    await checkAndSend(attempt.current);
    attempt.current = undefined;
    setLeft(new Set(shown.map(({ id }) => id)));
    setPending(false);
  }

  const leave = ({ id }: Column<Row>) => setLeft((last) => new Set(last).add(id));

  function enter(column: Column<Row>, to: unknown): void {
    setEntries((last) => {
      const next = new Map(last);
      next.delete(column.id);
      return next.set(column.id, {
        from: last.has(column.id) ? last.get(column.id)!.from : fieldValue(column, base),
        to,
      });
    });
    // A pick is finished at once, unlike typing.
    if (['options', 'records', 'yesOrNo'].includes(inputFor(column.type))) leave(column);
  }

  // A choice that another field has ruled out is marked at once, though the user has not been in it.
  const isRuledOut = (id: string) =>
    shown.some(
      (column) => column.id === id && (column.allowed ?? column.where) && fieldValue(column, draft.row) !== null,
    );

  return {
    row: draft.row,
    valueOf: (column: Column<Row>) =>
      entries.has(column.id) ? entries.get(column.id)!.to : fieldValue(column, draft.row),
    issues: issues.filter(
      ({ column }) => setback || (column !== undefined && (left.has(column) || isRuledOut(column))),
    ),
    isPending,
    setback,
    enter,
    leave,
    submit,
    abandon,
  };
}

export interface FormIssue {
  column?: string | undefined;
  message: string;
  /** With a conflict, what the stored field holds now. */
  current?: unknown;
}

/** An issue, and the entries that it was found in. */
type Dated = FormIssue & { about: Entries };

const dated = (issues: readonly FormIssue[], about: Entries) => issues.map((issue): Dated => ({ ...issue, about }));

/** Keeps what the rules and the server found, for as long as each finding is about what the form holds. */
function useFormIssues<Row>(draft: FormDraft<Row>) {
  const [found, setFound] = useState<Record<'now' | 'later' | 'refused', Dated[]>>({ now: [], later: [], refused: [] });
  const lastRun = useRef<{ draft: FormDraft<Row> }>(undefined);

  const check = useEvent(async (): Promise<boolean> => {
    const run = (lastRun.current = { draft });
    const { now, later } = draft.check();
    // Late findings stay until the next ones come, so that their messages do not blink.
    setFound((last) => ({ ...last, now: dated(now, draft.entries), later: later ? last.later : [] }));
    const late = (await later) ?? [];
    if (later && lastRun.current === run) setFound((last) => ({ ...last, later: dated(late, draft.entries) }));
    return now.length + late.length === 0;
  });

  const { entries } = draft;
  const holds = ({ about, column }: Dated) =>
    column !== undefined && entries.has(column)
      ? about.has(column) && Object.is(about.get(column)!.to, entries.get(column)!.to)
      : column !== undefined || about === entries;

  return {
    issues: [...found.now, ...found.later, ...found.refused].filter(holds),
    check,
    /** Tabbing through the fields does not ask a server the same again. */
    checkIfChanged: useEvent(() => {
      const last = lastRun.current?.draft;
      if (last?.entries !== entries || last.base !== draft.base) check().catch(console.error);
    }),
    refuse: (issues: readonly FormIssue[], about: Entries) =>
      setFound((last) => ({ ...last, refused: dated(issues, about) })),
  };
}
