import type { Layout } from '../layout/Layout';
import { isRecord, usableLayout } from '../layout/usableLayout';

export interface View {
  name: string;
  /** In its URL form. It is decoded only when used, since its columns may be absent just now. */
  query: string;
  layout: Layout;
}

/** What a table remembers under its `storageKey`. */
export interface Memory {
  layout?: Layout | undefined;
  views: readonly View[];
}

const VERSION = 1;

export const NO_MEMORY: Memory = { views: [] };

export const writeMemory = ({ layout, views }: Memory) => JSON.stringify({ version: VERSION, layout, views });

/** Reads all that can be used. `undefined` means that a later release wrote it, and it must be left alone. */
export function readMemory(text: string | null): Memory | undefined {
  let data: unknown;
  try {
    data = JSON.parse(text ?? 'null');
  } catch {
    return NO_MEMORY;
  }
  if (!isRecord(data)) return NO_MEMORY;
  const { version, layout, views } = data;
  if (typeof version !== 'object' && Number(version) > VERSION) return undefined;
  return {
    layout: isRecord(layout) ? usableLayout(layout) : undefined,
    views: Array.isArray(views) ? usableViews(views) : [],
  };
}

function usableViews(stored: unknown[]): View[] {
  const byName = new Map<string, View>();
  for (const { name, query, layout } of stored.filter(isRecord)) {
    if (typeof name !== 'string' || !name.trim() || byName.has(name)) continue;
    if (typeof query !== 'string' && !isRecord(layout)) continue;
    byName.set(name, { name, query: typeof query === 'string' ? query : '', layout: usableLayout(layout) });
  }
  return [...byName.values()];
}
