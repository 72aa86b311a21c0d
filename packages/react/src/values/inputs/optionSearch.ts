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
    return index
      .filter(({ text }) => words.every((word) => text.includes(word)))
      .sort((a, b) => rankOf(a.label, typed) - rankOf(b.label, typed))
      .map(({ option }) => option);
  };
}

/** A source's matches, in the same three ranks and within them in its own order. */
export function bestFirst(options: readonly EnumOption[], query: string): readonly EnumOption[] {
  const typed = fold(query).trim();
  return typed ? options.toSorted((a, b) => rankOf(fold(a.label), typed) - rankOf(fold(b.label), typed)) : options;
}

const rankOf = (label: string, typed: string) => (label === typed ? 0 : label.startsWith(typed) ? 1 : 2);
