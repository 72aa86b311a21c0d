import { useId, useState, type KeyboardEvent, type Ref } from 'react';
import { Button, IconButton, Input, isComposing, takeKey } from '../../../ui';
import { useTranslate } from '../../../ui/provider/laterTranslate';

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
    if (isComposing(event)) return;
    const act = event.key === 'Enter' ? submit : event.key === 'Escape' ? onCancel : undefined;
    if (!act) return;
    takeKey(event);
    event.stopPropagation();
    act();
  }

  return (
    <div className="colonnade-view-field">
      <Input
        ref={inputRef}
        label={label}
        aria-invalid={problem ? true : undefined}
        aria-describedby={problem && problemId}
        value={text}
        onText={(next) => {
          setText(next);
          setProblem(undefined);
        }}
        onKeyDown={onKeyDown}
      />
      <Button look="primary" onClick={submit}>
        {action(name)}
      </Button>
      {onCancel && <IconButton icon="close" label={translate('cancel')} onClick={onCancel} />}
      {problem && (
        <span id={problemId} className="colonnade-problem" role="alert">
          {problem}
        </span>
      )}
    </div>
  );
}
