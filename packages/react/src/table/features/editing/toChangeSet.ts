import type { ChangeSet } from '@colonnade/columns';
import { isBlankValue } from '@colonnade/columns/internal';
import { withDraft, type RowDraft } from './Drafts';

/** `crypto.randomUUID` is missing from pages that are not served over HTTPS. */
export const randomKey = () =>
  Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) => byte.toString(16).padStart(2, '0')).join('');

const orNull = (value: unknown) => (isBlankValue(value) ? null : value);

export function toChangeSet<Row>(key: string, drafts: readonly RowDraft<Row>[]): ChangeSet<Row> {
  const changes: ChangeSet<Row> = { key, added: [], edited: [], deleted: [] };
  for (const draft of drafts) {
    const { id } = draft;
    if (draft.isAdded) changes.added.push({ id, row: withDraft(draft.base, draft) });
    else if (draft.isDeleted) changes.deleted.push(id);
    else {
      const fields = [...draft.cells].map(
        ([name, { from, value }]) => [name, { from: orNull(from), to: value }] as const,
      );
      changes.edited.push({ id, fields: Object.fromEntries(fields) });
    }
  }
  return changes;
}
