import { Select } from '@base-ui/react/select';
import { useSay } from '../messages/useSay';
import { POSITIONER } from '../popups/placement';
import type { ListProps } from './ListProps';
import { OptionContent } from './OptionContent';

/** A list short enough to read at a glance. Typing jumps to an option. */
export function ShortList({ label, options, root, trigger, home }: ListProps) {
  const say = useSay();
  return (
    <Select.Root {...root} modal={false}>
      <Select.Trigger {...trigger} />
      <Select.Portal container={home}>
        <Select.Positioner {...POSITIONER} alignItemWithTrigger={false}>
          <Select.Popup className="colonnade-popup colonnade-select-popup">
            <Select.List className="colonnade-select-list" aria-label={label}>
              {options.map((option) => (
                <Select.Item
                  key={option.value}
                  className="colonnade-option"
                  value={String(option.value)}
                  label={option.label}
                  disabled={option.disabled}
                >
                  <OptionContent option={option} />
                </Select.Item>
              ))}
            </Select.List>
            {options.length === 0 && <div className="colonnade-select-empty">{say('noOptions')}</div>}
          </Select.Popup>
        </Select.Positioner>
      </Select.Portal>
    </Select.Root>
  );
}
