import { useRef, useState } from 'react';
import { useEvent } from '../ui/hooks/useEvent';
import type { Entries, FormDraft } from './formDraft';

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
export function useFormIssues<Row>(draft: FormDraft<Row>) {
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
