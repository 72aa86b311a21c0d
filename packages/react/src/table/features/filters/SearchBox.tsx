import { useRef } from 'react';
import { useLateOwner } from '../../../ui/hooks/useControlled';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { Icon, IconButton } from '../../../ui/theme/Icon';
import { connect, type TableState } from '../../state/store';

const select = ({ query, options: { label }, updateQuery }: TableState<unknown>) => ({
  search: query.search ?? '',
  label,
  updateQuery,
});

export const SearchBox = /* @__PURE__ */ connect(select, function SearchBox({ search, label, updateQuery }) {
  const translate = useTranslate();
  const input = useRef<HTMLInputElement>(null);
  const { latest: text, send } = useLateOwner(search);
  const type = (next: string) => updateQuery({ search: send(() => next) });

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
        aria-label={translate('searchTable', { label })}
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
});
