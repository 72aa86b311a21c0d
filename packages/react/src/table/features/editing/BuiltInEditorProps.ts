import type { KeyboardEvent } from 'react';
import type { EditorProps } from '../../../values/cells/EditorProps';
import type { Entry } from './editsFor';
import type { Editor } from './snapshot';

/** What the built-in editors are given. */
export interface BuiltInEditorProps<Row> {
  editor: Editor<Row>;
  row: Row;
  /** Unset until the user changes something. */
  entry: Entry | undefined;
  onEntry: (entry: Entry) => void;
  onDone: () => void;
  inputProps: EditorProps<Row>['inputProps'];
}

/** Safari sends the Enter that ends a composition just after it, with only its key code to tell. */
export const isComposing = ({ nativeEvent }: KeyboardEvent) => nativeEvent.isComposing || nativeEvent.keyCode === 229;
