import type { Context } from '../context';
import { refuse } from '../formatMessages';
import type { ParseResult } from '../ParseResult';
import { displayText } from './displayText';
import { normalizeTyped } from './normalizeTyped';

/** Options of {@link formatEnum} and {@link parseEnum}. */
export interface EnumFormatOptions<Value = unknown> extends Context {
  /** The values that exist, each with its label. */
  options: readonly { readonly value: Value; readonly label: string }[];
}

/** A value's label. An unknown value shows as it is. */
export function formatEnum(value: unknown, { options }: EnumFormatOptions): string {
  return options.find((option) => option.value === value)?.label ?? displayText(value);
}

/**
 * Reads a label or a code: exactly as typed if one fits, else ignoring case and accents.
 *
 * A label wins over a code. Text that fits several options is an error that lists them.
 */
export function parseEnum<const Value>(text: string, options: EnumFormatOptions<Value>): ParseResult<Value> {
  if (!text.trim()) return { ok: true, value: null };
  const all = options.options;
  const exact = text.trim();
  let loose: string | undefined;
  const fitsLoosely = (name: string) => normalizeTyped(name) === (loose ??= normalizeTyped(text));
  // An exact label outranks another option's code, so that what a cell shows always reads back.
  const tests: ((label: string, code: string) => boolean)[] = [
    (label) => label.trim() === exact,
    (_, code) => code === exact,
    (label, code) => fitsLoosely(label) || fitsLoosely(code),
  ];
  for (const fits of tests) {
    const found = all.filter(({ label, value }) => fits(label, displayText(value)));
    if (found.length > 1) {
      const names = found.map(({ label, value }) => `${label} (${displayText(value)})`);
      return refuse('ambiguousOption', text, options, { options: list(names) });
    }
    if (found[0]) return { ok: true, value: found[0].value };
  }
  return refuse('notOption', text, options, { options: list(all.map(({ label }) => label)) });
}

function list(names: string[]): string {
  return names.slice(0, 8).join(', ') + (names.length > 8 ? ', …' : '');
}
