import type { Column } from '@colonnade/columns';
import { formatOperand, operandId, plainValue } from '@colonnade/columns/internal';
import { useMemo, useState } from 'react';
import { useColonnade } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { useLabels } from '../../../values/cells/useLabels';
import { bestFirst, optionSearch } from '../../../values/inputs/optionSearch';
import { RemoteNote } from '../../../values/inputs/RemoteNote';
import { keyFor, useRecordOptions } from '../../../values/inputs/useRecordOptions';
import { ChecklistLine } from './Checklist';
import type { Listed } from './useListedValues';

const BATCH = 50;

interface RecordChecklistProps<Row> {
  column: Column<Row>;
  search: string;
  ticked: readonly unknown[];
  onToggle: (line: Listed) => void;
}

/** A reference's records, each with a checkbox. More come as it is scrolled. */
export function RecordChecklist<Row>({ column, search, ticked, onToggle }: RecordChecklistProps<Row>) {
  const translate = useTranslate();
  const ctx = useColonnade();
  const { type } = column;
  const reference = type.reference!;
  const { options, remote } = useRecordOptions(reference, [], search);
  const find = useMemo(() => optionSearch(options), [options]);
  const [limit, setLimit] = useState(BATCH);
  const found = remote ? bestFirst(options, search) : find(search).slice(0, limit);

  // What was ticked when the search was last cleared leads the list, since it may be anywhere in it.
  const [leading, setLeading] = useState({ search, keys: ticked });
  if (leading.search !== search) setLeading({ search, keys: search.trim() ? [] : ticked });
  useLabels(reference, leading.keys, ctx);

  const line = (key: unknown, description?: string): Listed => {
    const operand = plainValue(type, key, ctx);
    return { value: operandId(type, operand, ctx), label: formatOperand(column, operand, ctx), operand, description };
  };
  const all = [
    ...leading.keys.map((key) => line(key)),
    ...found.map((it) => line(keyFor(reference, it.value), it.description)),
  ];
  const tickedIds = new Set(ticked.map((key) => operandId(type, key, ctx)));
  return (
    <>
      <fieldset
        className="colonnade-popup-list"
        aria-label={translate('filterValues')}
        aria-busy={remote?.isStale || undefined}
        onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
          if (scrollHeight - scrollTop > 2 * clientHeight || remote?.failure) return;
          if (remote) remote.loadMore();
          else setLimit(found.length + BATCH);
        }}
      >
        {[...new Map(all.map((each) => [each.value, each])).values()].map((each) => (
          <ChecklistLine key={each.value} line={each} isTicked={tickedIds.has(each.value)} onToggle={onToggle} />
        ))}
      </fieldset>
      <RemoteNote remote={remote} isEmpty={all.length === 0} />
    </>
  );
}
