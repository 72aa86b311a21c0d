import { defineEnum, enumOptions, type EnumOption, type EnumValue } from '@colonnade/columns';
import { isBlank } from '@colonnade/formatters/internal';
import { useMemo } from 'react';
import { useControlled } from '../../ui/hooks/useControlled';
import { sameItems, useStable } from '../../ui/hooks/useStable';
import { useColonnade } from '../../ui/provider/settings';
import type { EnumSelectProps } from './EnumSelectProps';

const toList = (value: EnumSelectProps['value']): EnumValue[] => [value ?? []].flat().filter((code) => !isBlank(code));

/** Keeps what is chosen, and turns the codes that a list reports as text back into the enum's own values. */
export function useChoice(props: EnumSelectProps) {
  const ctx = useColonnade();
  const source = useStable(props.options);
  const options = useMemo(() => enumOptions('options' in source ? source : defineEnum(source), ctx), [source, ctx]);
  const byCode = useMemo(() => new Map(options.map((option) => [String(option.value), option])), [options]);

  const initial = toList(props.defaultValue);
  const { value: values, update } = useControlled(
    props.value === undefined ? undefined : toList(props.value),
    initial,
    (next) => (props.multiple ? props.onValueChange?.(next) : props.onValueChange?.(next[0] ?? null)),
    sameItems,
  );
  const codes = useStable(values.map(String));
  const chosen = values.map((value): EnumOption => byCode.get(String(value)) ?? { value, label: String(value) });

  function change(next: EnumValue[]) {
    if (next.length !== values.length || next.some((value, index) => value !== values[index])) update(() => next);
  }

  function choose(next: string | string[] | null) {
    const valueOf = (code: string) => byCode.get(code)?.value ?? values.find((value) => String(value) === code) ?? [];
    change([next ?? []].flat().flatMap(valueOf));
  }

  return { options, chosen, codes, choose, reset: () => change(initial) };
}
