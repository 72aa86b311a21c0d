import { useRef } from 'react';
import { useBrowserLayoutEffect } from '../ui/hooks/browser';
import type { EditorProps } from '../values/cells/EditorProps';

/** The checkbox of a boolean field. It is never natively required, since `false` is an answer. */
export function CheckboxControl<Row>({ column, value, onValueChange, inputProps }: EditorProps<Row>) {
  const box = useRef<HTMLInputElement>(null);
  useBrowserLayoutEffect(() => {
    // Where a blank is refused, it must not look like "no".
    box.current!.indeterminate = value === null && !!column.required;
    // A form's reset goes back to this, behind React's back.
    box.current!.defaultChecked = value === true;
  });
  return (
    <input
      ref={box}
      type="checkbox"
      className="colonnade-checkbox"
      {...inputProps}
      checked={value === true}
      onChange={(event) => onValueChange(event.target.checked)}
    />
  );
}
