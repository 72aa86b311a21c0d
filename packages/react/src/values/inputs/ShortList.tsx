import { CSPProvider } from '@base-ui/react/csp-provider';
import { DirectionProvider } from '@base-ui/react/direction-provider';
import { Select } from '@base-ui/react/select';
import { useRef, useState } from 'react';
import { directionOf, POSITIONER, useTranslate } from '../../ui';
import type { ListProps } from './SearchList';
import { codeOf, OptionContent } from './useCombobox';

/** A select, for a list short enough to read at a glance. Typing jumps to an option. */
export function ShortList({ label, options, codes, multiple, onPick, field, trigger, home }: ListProps) {
  const translate = useTranslate();
  const [open, setOpen] = useState(false);
  const typing = useRef(false);

  function change(value: string | string[] | null, details: Select.Root.ChangeEventDetails) {
    // When the options change, Base UI drops a code that is not among them. Only the user may do that.
    const isUnlisted = (code: string) => !options.some((option) => codeOf(option) === code);
    if (details.reason === 'none' && !typing.current && codes.some(isUnlisted)) return details.cancel();
    const isToggled = (code: string) => codes.includes(code) !== value?.includes(code);
    const picked = Array.isArray(value) ? [...value, ...codes].find(isToggled) : value;
    if (picked) onPick(picked);
  }

  function noteTyping() {
    typing.current = true;
    setTimeout(() => (typing.current = false));
  }

  return (
    <DirectionProvider direction={open && home ? directionOf(home) : 'ltr'}>
      <Select.Root
        {...field}
        multiple={multiple}
        value={multiple ? codes : (codes[0] ?? null)}
        onValueChange={change}
        onOpenChange={setOpen}
        modal={false}
      >
        <Select.Trigger {...trigger} onKeyDownCapture={noteTyping} />
        <Select.Portal container={home}>
          <Select.Positioner {...POSITIONER} alignItemWithTrigger={false}>
            {/* Base UI's <style> serves a placement that is not used here, and a strict policy refuses it. */}
            <CSPProvider disableStyleElements>
              <Select.Popup className="colonnade-popup colonnade-select-popup">
                <Select.List className="colonnade-select-list" aria-label={label}>
                  {options.map((option) => (
                    <Select.Item
                      key={option.value}
                      className="colonnade-option"
                      value={codeOf(option)}
                      label={option.label}
                      disabled={option.disabled}
                    >
                      <OptionContent option={option} />
                    </Select.Item>
                  ))}
                </Select.List>
                {options.length === 0 && <div className="colonnade-popup-note">{translate('noOptions')}</div>}
              </Select.Popup>
            </CSPProvider>
          </Select.Positioner>
        </Select.Portal>
      </Select.Root>
    </DirectionProvider>
  );
}
