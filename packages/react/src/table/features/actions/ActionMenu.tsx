import type { ButtonHTMLAttributes } from 'react';
import type { MenuEntry } from '../../../ui/popups/AnchoredMenu';
import { onDemand } from '../../../ui/popups/onDemand';
import { usePopup } from '../../../ui/popups/placement';
import { IconButton } from '../../../ui/theme/Icon';

const AnchoredMenu = onDemand(async () => (await import('../../../ui/popups/AnchoredMenu')).AnchoredMenu);

interface ActionMenuProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  label: string;
  isPending: boolean;
  /** Called only while the menu is open. */
  entries: () => readonly MenuEntry[];
}

/** A button with a menu of actions. A line sets the destructive ones at its end apart. */
export function ActionMenu({ label, isPending, entries, ...rest }: ActionMenuProps) {
  const { popup, trigger } = usePopup('menu');
  const listed = popup ? entries() : [];
  const split = listed.findLastIndex(({ destructive }) => !destructive) + 1;
  return (
    <>
      <IconButton
        icon={isPending ? 'spinner' : 'more'}
        label={label}
        aria-busy={isPending || undefined}
        onPointerEnter={AnchoredMenu.preload}
        {...trigger}
        {...rest}
      />
      {popup && (
        <AnchoredMenu {...popup} label={label} align="end" groups={[listed.slice(0, split), listed.slice(split)]} />
      )}
    </>
  );
}
