import type { EnumOption } from '@colonnade/columns';
import { fold } from '@colonnade/formatters/internal';

/** Finds the options that hold every typed word. An exact label comes first, then labels that start with the text. */
export function optionSearch(options: readonly EnumOption[]): (query: string) => readonly EnumOption[] {
  let index: { option: EnumOption; label: string; text: string }[] | undefined;
  return (query) => {
    const typed = fold(query).trim();
    if (!typed) return options;
    index ??= options.map((option) => {
      const label = fold(option.label);
      return { option, label, text: `${label} ${fold(option.description ?? '')}` };
    });
    const words = typed.split(/\s+/);
    const rank = (label: string) => (label === typed ? 0 : label.startsWith(typed) ? 1 : 2);
    return index
      .filter(({ text }) => words.every((word) => text.includes(word)))
      .sort((a, b) => rank(a.label) - rank(b.label))
      .map(({ option }) => option);
  };
}

/** A source's matches in its own order, but for one whose label is just what was typed. */
export function exactFirst(options: readonly EnumOption[], query: string): readonly EnumOption[] {
  const typed = fold(query).trim();
  const isExact = ({ label }: EnumOption) => Number(fold(label) === typed);
  return typed ? options.toSorted((a, b) => isExact(b) - isExact(a)) : options;
}
