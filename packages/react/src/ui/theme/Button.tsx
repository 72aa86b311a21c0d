import type { ButtonHTMLAttributes } from 'react';
import { useTranslate } from '../provider/settings';
import { classNames } from './classNames';
import { Icon, type IconName } from './Icon';

type Attributes = ButtonHTMLAttributes<HTMLButtonElement>;

/** A button that is disabled stays focusable, so that focus is not lost at the moment it turns off. */
const pressable = ({ disabled, onClick, ...rest }: Attributes): Attributes => ({
  type: 'button',
  'aria-disabled': disabled || undefined,
  onClick: disabled ? undefined : onClick,
  ...rest,
});

export function Button({ look, className, ...rest }: Attributes & { look?: 'quiet' | 'primary' | 'danger' }) {
  return <button className={classNames('colonnade-button', className)} data-look={look} {...pressable(rest)} />;
}

export function IconButton({ icon, label, ...rest }: Attributes & { icon: IconName; label: string }) {
  return (
    <button className="colonnade-icon-button" aria-label={label} title={label} {...pressable(rest)}>
      <Icon name={icon} />
    </button>
  );
}

interface PageButtonsProps {
  page: number;
  pages: number;
  /** Set while the number of pages is not known, and `true` if another may follow. */
  hasMore?: boolean | undefined;
  /** Whether a screen reader is told of the page here, since nothing else tells it. */
  isLive?: boolean;
  onPage: (page: number) => void;
}

export function PageButtons({ page, pages, hasMore, isLive, onPage }: PageButtonsProps) {
  const translate = useTranslate();
  const goTo = (target: number, isOpen: boolean | undefined) => ({ disabled: !isOpen, onClick: () => onPage(target) });
  return (
    <>
      <IconButton icon="first" label={translate('firstPage')} {...goTo(1, page > 1)} />
      <IconButton icon="previous" label={translate('previousPage')} {...goTo(page - 1, page > 1)} />
      <span className="colonnade-page-number" aria-live={isLive ? 'polite' : undefined}>
        {translate(hasMore === undefined ? 'pageOf' : 'pageOpen', { page, pages })}
      </span>
      <IconButton icon="next" label={translate('nextPage')} {...goTo(page + 1, page < pages || hasMore)} />
      <IconButton icon="last" label={translate('lastPage')} {...goTo(pages, page < pages && hasMore === undefined)} />
    </>
  );
}
