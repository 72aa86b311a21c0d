import { EnumSelect } from 'colonnade';
import { Locale, Theme, TimeZone, type Settings } from './settings.ts';

interface SettingsFieldsProps {
  settings: Settings;
  onChange: (changes: Partial<Settings>) => void;
}

export function SettingsFields({ settings, onChange }: SettingsFieldsProps) {
  return (
    <section className="settings" aria-label="Display settings">
      <EnumSelect
        label="Theme"
        options={Theme}
        required
        value={settings.theme}
        onValueChange={(theme) => theme && onChange({ theme })}
      />
      <EnumSelect
        label="Locale"
        options={Locale}
        required
        value={settings.locale}
        onValueChange={(locale) => locale && onChange({ locale })}
      />
      <EnumSelect
        label="Time zone"
        options={TimeZone}
        required
        value={settings.timeZone}
        onValueChange={(timeZone) => timeZone && onChange({ timeZone })}
      />
    </section>
  );
}
