import type { Column } from '@colonnade/columns';
import { isDated } from '@colonnade/columns/internal';
import { encodeQuery, type Filter } from '@colonnade/query';
import { useEffect, useState } from 'react';
import { useColonnade, useEvent, useLateOwner } from '../../../ui';
import { emptyForm, formOf, readForm, type FilterForm, type Reading } from './FilterForm';

/** Milliseconds without a keystroke after which a value is taken to be whole. */
const PAUSE = 700;

interface Editing {
  form: FilterForm;
  /** The filter that the form last came to. */
  applied?: Filter | undefined;
  /** The filter from before the present typing began. */
  settled?: Filter | undefined;
  /** The column's other filters, which the editor lists and leaves alone. */
  others: readonly Filter[];
  faults?: Reading['faults'];
  /** Whether the form has been typed in since it was last judged. */
  typed?: boolean;
}

// Compared as links, because an owner may echo them through one.
const signature = (filters: readonly Filter[]) => String(encodeQuery({ filters }));
const filtersOf = ({ applied, others }: Editing) => (applied ? [applied, ...others] : others);

/** Holds the condition being edited, and hands over the filters when it makes sense. `draft` is a form to go on with. */
export function useFilterForm<Row>(
  column: Column<Row>,
  own: readonly Filter[],
  onChange: (filters: readonly Filter[]) => void,
  draft?: FilterForm,
) {
  const ctx = useColonnade();

  function start(): Editing {
    const applied = own.find((filter) => formOf(column, filter, ctx));
    const form = (applied && formOf(column, applied, ctx)) ?? emptyForm(column);
    return { form, applied, settled: applied, others: own.filter((filter) => filter !== applied) };
  }

  const [state, setState] = useState(() =>
    draft ? { ...start(), form: draft, faults: readForm(column, draft, ctx).faults } : start(),
  );
  const { overrules, send } = useLateOwner(signature(own));
  const [seen, setSeen] = useState(overrules);
  if (seen !== overrules) {
    setSeen(overrules);
    setState(start());
  }

  function write(next: Editing) {
    setState(next);
    const written = filtersOf(next);
    if (signature(written) === signature(filtersOf(state))) return;
    send(() => signature(written));
    onChange(written);
  }

  function apply(form: FilterForm) {
    const { filter, faults } = readForm(column, form, ctx);
    // A typo brings back the filter from before it: a pause may have applied the "1" of "1,5".
    const applied = faults && form.op === state.form.op ? state.settled : filter;
    write({ ...state, form, applied, settled: applied, faults, typed: false });
  }

  const applyIfWhole = useEvent(() => {
    const { form } = state;
    // "5/10/20" is a date, but more likely the start of "5/10/2024".
    const lacksYear = isDated(column.type) && form.boxes.some(({ text }) => text && !/\p{Nd}{4}/u.test(text));
    const { filter, faults } = readForm(column, form, ctx);
    if (!lacksYear && !faults) write({ ...state, applied: filter });
  });
  const waiting = state.typed && state.form;
  useEffect(() => {
    const timer = waiting ? setTimeout(applyIfWhole, PAUSE) : undefined;
    return () => clearTimeout(timer);
  }, [waiting, applyIfWhole]);

  return {
    form: state.form,
    others: state.others,
    faults: state.faults,
    isSet: filtersOf(state).length > 0,
    /** Changes the form and applies it at once. */
    apply: (change: Partial<FilterForm>) => apply({ ...state.form, ...change }),
    /** Changes the form to what may be half typed. It is applied after a pause, and no fault is told yet. */
    type: (change: Partial<FilterForm>) =>
      setState({ ...state, form: { ...state.form, ...change }, faults: undefined, typed: true }),
    /** Typing is over: applies it, or tells its faults. */
    settle: () => {
      if (state.typed) apply(state.form);
    },
    remove: (filter: Filter) => write({ ...state, others: state.others.filter((other) => other !== filter) }),
    clear: () => write({ form: emptyForm(column), others: [] }),
  };
}

export type FilterFormState = ReturnType<typeof useFilterForm>;
