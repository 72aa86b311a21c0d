import type { ButtonHTMLAttributes } from 'react';
import { Button, IconButton, onDemand, usePopup, useTranslate, type Anchored } from '../../../ui';
import type { MenuEntry } from '../../../ui/popups/AnchoredMenu';
import { useTableState } from '../../state/store';
import type { ActionOptions } from './Action';
import type { ActionTable } from './Task';

const AnchoredMenu = onDemand(async () => (await import('../../../ui/popups/AnchoredMenu')).AnchoredMenu);

const MOST_BUTTONS = 3;

interface MenuProps<Row> {
  label: string;
  /** Called only while the menu is open, with the table as it is then. */
  entries: (table: ActionTable<Row>) => readonly MenuEntry[];
}

/** A button with a menu of actions. */
export function ActionMenu<Row>({
  label,
  isPending,
  entries,
  ...rest
}: MenuProps<Row> & { isPending: boolean } & ButtonHTMLAttributes<HTMLButtonElement>) {
  const { popup, trigger } = usePopup('menu');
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
      {popup && <OpenMenu {...popup} label={label} entries={entries} />}
    </>
  );
}

/** A line sets the destructive actions at its end apart. */
function OpenMenu<Row>({ entries, ...menu }: MenuProps<Row> & Anchored) {
  const listed = entries(useTableState<Row, ActionOptions<Row>>());
  const split = listed.findLastIndex(({ destructive }) => !destructive) + 1;
  return <AnchoredMenu {...menu} align="end" groups={[listed.slice(0, split), listed.slice(split)]} />;
}

/** A button for each of the first bulk actions, and a menu of them all where they are more or there is no room. */
export function BulkButtons({ entries, pendingLabel }: { entries: MenuEntry[]; pendingLabel: string | undefined }) {
  const translate = useTranslate();
  return (
    <>
      {entries.slice(0, MOST_BUTTONS).map(({ label, icon, destructive, disabled, onSelect }, at) => (
        <Button
          key={at}
          data-destructive={destructive ? '' : undefined}
          disabled={disabled}
          aria-busy={pendingLabel === label || undefined}
          onClick={onSelect}
        >
          {icon}
          {label}
        </Button>
      ))}
      <ActionMenu
        label={translate('bulkMenu')}
        isPending={pendingLabel !== undefined}
        entries={() => entries}
        data-spare={entries.length > MOST_BUTTONS ? undefined : ''}
      />
    </>
  );
}
