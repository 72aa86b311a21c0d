import { referenceTo, type ExistingPath, type Reference, type ValueAt } from '@colonnade/columns/internal';
import type { Filter, RowSource } from '@colonnade/query';
import { forwardRef, useMemo, type ForwardedRef, type ReactElement } from 'react';
import { useColonnade, useEvent, useStable, useTranslate } from '../../ui';
import { useLabels } from '../cells/useLabels';
import {
  Dropdown,
  useChoice,
  type ButtonRef,
  type DropdownProps,
  type MultipleProps,
  type SingleProps,
} from './Dropdown';
import { SearchList } from './SearchList';
import { keyFor } from './useRecordOptions';

/** What a `ReferenceSelect` takes, whether it chooses one record or many. */
interface RecordProps<Item, Label extends string, Key extends string> extends DropdownProps {
  /** The records to choose from: an array, or a source that can filter on their key. */
  to: readonly Item[] | RowSource<Item>;
  /** What names a record: a path in it, or a function. A source is asked to sort by a path. */
  optionLabel: ExistingPath<NoInfer<Item>, Label> | ((record: NoInfer<Item>) => string);
  /** The path of a record's key, which is the dropdown's value. By default `id`. */
  optionKey?: ExistingPath<NoInfer<Item>, Key> | undefined;
  /** Filters that narrow the choice. */
  where?: readonly Filter[] | undefined;
}

/** The type of a record's key. */
type KeyOf<Item, Key extends string> = NoInfer<NonNullable<ValueAt<Item, Key>>>;

/** The props of `ReferenceSelect`. Its values are the records' keys. */
export type ReferenceSelectProps<
  Item = unknown,
  Label extends string = string,
  Key extends string = 'id',
> = RecordProps<Item, Label, Key> & (SingleProps<KeyOf<Item, Key>> | MultipleProps<KeyOf<Item, Key>>);

type KeySelectProps = DropdownProps &
  (SingleProps<unknown> | MultipleProps<unknown>) & {
    reference: Reference;
    where: readonly Filter[];
    /** The label of the chosen key, where its row holds it. */
    chosenLabel?: string | undefined;
    buttonRef?: ForwardedRef<HTMLButtonElement>;
  };

/** The dropdown for a reference that has been made already, as a column's has. */
export function KeySelect({ reference, where, chosenLabel, buttonRef = null, ...props }: KeySelectProps) {
  const translate = useTranslate();
  const choice = useChoice(props, (code) => keyFor(reference, code));
  useLabels(reference, chosenLabel ? [] : choice.values, useColonnade());
  const chosen = choice.codes.map((value) => {
    const record = reference.recordFor(value);
    const label = chosenLabel ?? (record ? reference.labelOf(record) : value);
    return { value, label: record === null && !chosenLabel ? `${value} (${translate('recordMissing')})` : label };
  });
  return (
    <Dropdown
      {...props}
      {...{ chosen, choice, buttonRef }}
      List={SearchList}
      options={chosen}
      records={{ reference, where }}
    />
  );
}

function ReferenceSelectField(
  { to, optionLabel, optionKey, where = [], ...props }: ReferenceSelectProps<unknown, string, string>,
  ref: ForwardedRef<HTMLButtonElement>,
) {
  // A source may be written inline: a new function alone fetches nothing again.
  const latest = useEvent<Parameters<RowSource<unknown>>, ReturnType<RowSource<unknown>>>((...asked) =>
    (to as RowSource<unknown>)(...asked),
  );
  const key = useStable(typeof to === 'function' ? to.key : undefined);
  const array = typeof to === 'function' ? undefined : (to ?? null);
  const records = useMemo(
    () => (array === undefined ? Object.assign(latest.bind(null), { key }) : array),
    [array, latest, key],
  );
  const reference = useMemo(
    () => referenceTo({ to: records, label: optionLabel, key: optionKey }),
    [records, optionLabel, optionKey],
  );
  // The keys' type was checked at the call.
  return <KeySelect {...(props as KeySelectProps)} {...{ reference, where }} buttonRef={ref} />;
}

/** The forms that a `ReferenceSelect` takes. */
interface ReferenceSelectComponent {
  /** Chooses one record. */
  <Item, const Label extends string, const Key extends string = 'id'>(
    props: RecordProps<Item, Label, Key> & SingleProps<KeyOf<Item, Key>> & ButtonRef,
  ): ReactElement;
  /** Chooses any number of records. */
  <Item, const Label extends string, const Key extends string = 'id'>(
    props: RecordProps<Item, Label, Key> & MultipleProps<KeyOf<Item, Key>> & ButtonRef,
  ): ReactElement;
  /** Takes either form, for a wrapper that passes its props on. */
  <Item, const Label extends string, const Key extends string = 'id'>(
    props: ReferenceSelectProps<Item, Label, Key> & ButtonRef,
  ): ReactElement;
}

/**
 * A labelled dropdown that searches records as you type. Its values are their keys, and its `ref` is its button.
 *
 * An array is listed in its own order. A source loads more as you scroll.
 */
// `forwardRef`, which React 18 needs, drops type parameters.
export const ReferenceSelect = /* @__PURE__ */ forwardRef(ReferenceSelectField) as ReferenceSelectComponent;
