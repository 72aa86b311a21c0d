import type { Column } from '@colonnade/columns';
import { encodeQuery, type Filter } from '@colonnade/query';
import { useEffect, useState } from 'react';
import { useEvent } from '../../../ui/hooks/useEvent';
import type { TableState } from '../../state/store';
import { columnChange } from './columnChange';
import { draftOf, emptyDraft, readDraft, type Draft, type Reading } from './Draft';

/** Milliseconds without a keystroke after which a value is taken to be whole. */
const PAUSE = 700;

interface Editing {
  draft: Draft;
  /** The filter that the draft last came to. */
  applied?: Filter | undefined;
  /** The filter from before the present typing began. */
  settled?: Filter | undefined;
  /** The column's other filters, which the editor lists and leaves alone. */
  others: readonly Filter[];
  faults?: Reading['faults'];
  /** Whether the draft has been typed in since it was last judged. */
  typed?: boolean;
  /** The column's filters as the table last had them, and the changes to them that it has yet to echo. */
  seen: string;
  unanswered: readonly string[];
}

// Compared as links, because an owner may echo them through one.
const signature = (filters: readonly Filter[]) => String(encodeQuery({ filters }));
const filtersOf = ({ applied, others }: Editing) => (applied ? [applied, ...others] : others);

/** Holds the condition being edited, and writes it to the table's query when it makes sense. */
export function useFilterDraft<Row>(table: TableState<Row>, column: Column<Row>) {
  const { ctx } = table;
  const { filters = [] } = table.query;
  const own = filters.filter(({ id }) => id === column.id);
  const seen = signature(own);

  function start(): Editing {
    const applied = own.find((filter) => draftOf(column, filter, ctx));
    const draft = (applied && draftOf(column, applied, ctx)) ?? emptyDraft(column);
    return {
      draft,
      applied,
      settled: applied,
      others: own.filter((filter) => filter !== applied),
      seen,
      unanswered: [],
    };
  }

  const [state, setState] = useState(start);
  if (state.seen !== seen) {
    const answered = state.unanswered.indexOf(seen);
    setState(answered < 0 ? start() : { ...state, seen, unanswered: state.unanswered.slice(answered + 1) });
  }

  function write(next: Editing) {
    const written = filtersOf(next);
    const sent = signature(written);
    if (sent === signature(filtersOf(state))) return setState(next);
    setState({ ...next, unanswered: [...state.unanswered, sent] });
    table.updateQuery(columnChange(column.id, written));
  }

  function apply(draft: Draft) {
    const { filter, faults } = readDraft(column, draft, ctx);
    // A typo brings back the filter from before it: a pause may have applied the "1" of "1,5".
    const applied = faults && draft.op === state.draft.op ? state.settled : filter;
    write({ ...state, draft, applied, settled: applied, faults, typed: false });
  }

  const applyIfWhole = useEvent(() => {
    const { draft } = state;
    // "5/10/20" is a date, but more likely the start of "5/10/2024".
    const lacksYear =
      column.type.filter === 'days' && draft.entries.some(({ text }) => text && !/\p{Nd}{4}/u.test(text));
    const { filter, faults } = readDraft(column, draft, ctx);
    if (!lacksYear && !faults) write({ ...state, applied: filter });
  });
  const waiting = state.typed && state.draft;
  useEffect(() => {
    const timer = waiting ? setTimeout(applyIfWhole, PAUSE) : undefined;
    return () => clearTimeout(timer);
  }, [waiting, applyIfWhole]);

  return {
    draft: state.draft,
    others: state.others,
    faults: state.faults,
    isSet: filtersOf(state).length > 0,
    /** Changes the draft and applies it at once. */
    apply: (change: Partial<Draft>) => apply({ ...state.draft, ...change }),
    /** Changes the draft to what may be half typed. It is applied after a pause, and no fault is told yet. */
    type: (change: Partial<Draft>) =>
      setState({ ...state, draft: { ...state.draft, ...change }, faults: undefined, typed: true }),
    /** Typing is over: applies it, or tells its faults. */
    settle: () => {
      if (state.typed) apply(state.draft);
    },
    remove: (filter: Filter) => write({ ...state, others: state.others.filter((other) => other !== filter) }),
    clear: () => write({ draft: emptyDraft(column), others: [], seen, unanswered: state.unanswered }),
  };
}

export type FilterDraft = ReturnType<typeof useFilterDraft>;
