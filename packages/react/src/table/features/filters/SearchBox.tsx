import { useRef, useState } from 'react';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { Icon, IconButton } from '../../../ui/theme/Icon';

interface SearchBoxProps {
  label: string;
  value: string;
  onValueChange: (value: string) => void;
}

export function SearchBox({ label, value, onValueChange }: SearchBoxProps) {
  const translate = useTranslate();
  const input = useRef<HTMLInputElement>(null);

  // An owner such as a router may echo a keystroke only after the next, so the box shows what is still unanswered.
  const [typed, setTyped] = useState({ value, unanswered: [] as string[] });
  if (typed.value !== value) {
    const answered = typed.unanswered.indexOf(value);
    setTyped({ value, unanswered: answered < 0 ? [] : typed.unanswered.slice(answered + 1) });
  }
  const text = typed.unanswered.at(-1) ?? value;

  function type(next: string) {
    setTyped({ value, unanswered: [...typed.unanswered, next] });
    onValueChange(next);
  }

  function clear() {
    type('');
    input.current?.focus();
  }

  return (
    <div className="colonnade-search">
      <Icon name="search" />
      <input
        ref={input}
        className="colonnade-input"
        type="search"
        aria-label={label}
        placeholder={translate('search')}
        autoComplete="off"
        spellCheck={false}
        value={text}
        onChange={(event) => type(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      {text && <IconButton icon="close" label={translate('clearSearch')} tabIndex={-1} onClick={clear} />}
    </div>
  );
}
