import { CSPProvider } from '@base-ui/react/csp-provider';
import { Select } from '@base-ui/react/select';
import { useRef } from 'react';
import { POSITIONER } from '../../ui/popups/placement';
import { useTranslate } from '../../ui/provider/useTranslate';
import type { ListProps } from './ListProps';
import { OptionContent } from './OptionContent';

/** A list short enough to read at a glance. Typing jumps to an option. */
export function ShortList({ label, options, root, trigger, home }: ListProps) {
  const translate = useTranslate();
  const typing = useRef(false);

  function change(codes: string | string[] | null, details: Select.Root.ChangeEventDetails) {
    // When the options change, Base UI drops a code that is not among them. Only the user may do that.
    const isUnlisted = (code: string) => !options.some((option) => String(option.value) === code);
    if (details.reason === 'none' && !typing.current && [root.value ?? []].flat().some(isUnlisted)) details.cancel();
    else root.onValueChange(codes);
  }

  function noteTyping() {
    typing.current = true;
    setTimeout(() => (typing.current = false));
  }

  return (
    <Select.Root {...root} onValueChange={change} modal={false}>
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
                    value={String(option.value)}
                    label={option.label}
                    disabled={option.disabled}
                  >
                    <OptionContent option={option} />
                  </Select.Item>
                ))}
              </Select.List>
              {options.length === 0 && <div className="colonnade-select-empty">{translate('noOptions')}</div>}
            </Select.Popup>
          </CSPProvider>
        </Select.Positioner>
      </Select.Portal>
    </Select.Root>
  );
}
