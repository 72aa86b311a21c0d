import { UnreadText, type Column } from '@colonnade/columns';
import { ownEntry } from '@colonnade/formatters/internal';
import { useContext } from 'react';
import { SettingsContext } from '../../ui';
import type { EditorProps, EditorRenderer } from '../cells/EditorProps';

/** A column's custom editor: its own, or else the provider's for its value type. */
export function useCustomEditor<Row>({ type }: Column<Row>, own: EditorRenderer<Row> | undefined) {
  const { editors } = useContext(SettingsContext);
  return own ?? ownEntry<EditorRenderer<Row>>(editors, type.name);
}

/** Called rather than mounted, so that an editor written inline keeps its state when the parent renders again. */
export function CustomEditor<Row>({ render, value, ...props }: EditorProps<Row> & { render: EditorRenderer<Row> }) {
  return render({ ...props, value: value instanceof UnreadText ? null : (value ?? null) });
}
