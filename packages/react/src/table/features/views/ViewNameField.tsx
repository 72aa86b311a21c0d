import { useId, useState, type KeyboardEvent, type Ref } from 'react';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { IconButton } from '../../../ui/theme/Icon';

interface ViewNameFieldProps {
  label: string;
  initial?: string;
  inputRef: Ref<HTMLInputElement>;
  /** The button's text for the name that is typed. */
  action: (name: string) => string;
  /** Returns the reason when the name is refused. */
  onSubmit: (name: string) => string | undefined;
  onCancel?: () => void;
}

/** Asks for a view's name. It is no `<form>`, since the table may stand in one. */
export function ViewNameField({ label, initial = '', inputRef, action, onSubmit, onCancel }: ViewNameFieldProps) {
  const translate = useTranslate();
  const problemId = useId();
  const [text, setText] = useState(initial);
  const [problem, setProblem] = useState<string>();
  const name = text.trim();

  function submit() {
    const refusal = name ? onSubmit(name) : translate('viewNameMissing');
    setProblem(refusal);
    if (!refusal) setText('');
  }

  function onKeyDown(event: KeyboardEvent) {
    // Safari ends a composition before the key that ends it arrives, and marks that key with 229.
    // oxlint-disable-next-line typescript/no-deprecated
    if (event.nativeEvent.isComposing || event.keyCode === 229) return;
    const act = event.key === 'Enter' ? submit : event.key === 'Escape' ? onCancel : undefined;
    if (!act) return;
    event.preventDefault();
    event.stopPropagation();
    act();
  }

  return (
    <div className="colonnade-view-field">
      <input
        ref={inputRef}
        className="colonnade-input"
        aria-label={label}
        aria-invalid={problem ? true : undefined}
        aria-describedby={problem && problemId}
        placeholder={label}
        autoComplete="off"
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          setProblem(undefined);
        }}
        onKeyDown={onKeyDown}
      />
      <button type="button" className="colonnade-button" data-look="primary" onClick={submit}>
        {action(name)}
      </button>
      {onCancel && <IconButton icon="close" label={translate('cancel')} onClick={onCancel} />}
      {problem && (
        <span id={problemId} className="colonnade-problem" role="alert">
          {problem}
        </span>
      )}
    </div>
  );
}
