import { useColonnade } from 'colonnade';
import * as formatters from 'colonnade/formatters';
import { useId, useState } from 'react';
import './formatters.css';

type Settings = formatters.Context & { currency: string };

/** A pair of functions, and the stored value that it starts with, as JSON. */
interface Pair {
  name: string;
  value: string;
  format: (value: unknown, settings: Settings) => string;
  parse: (text: string, settings: Settings) => formatters.ParseResult<unknown>;
}

const options = [
  { value: 'N', label: 'New' },
  { value: 'H', label: 'On hold' },
];

const pair = (
  name:
    | 'Number'
    | 'Currency'
    | 'Percent'
    | 'Date'
    | 'DateTime'
    | 'RelativeTime'
    | 'Duration'
    | 'Bytes'
    | 'Boolean'
    | 'Text',
  value: unknown,
): Pair => ({
  name,
  value: JSON.stringify(value),
  /* oxlint-disable import/namespace -- The compiler checks these names. */
  format: formatters[`format${name}`],
  parse: formatters[`parse${name}`],
  /* oxlint-enable import/namespace */
});

const PAIRS: Pair[] = [
  pair('Number', 1_234_567.891),
  pair('Currency', -1200.5),
  pair('Percent', 0.125),
  pair('Date', '2024-03-01'),
  pair('DateTime', '2024-03-31T01:30:00Z'),
  pair('RelativeTime', '2024-03-31T01:30:00Z'),
  pair('Duration', 5_400_000),
  pair('Bytes', 1_500_000),
  pair('Boolean', true),
  {
    name: 'Enum',
    value: '"H"',
    format: (value, settings) => formatters.formatEnum(value, { ...settings, options }),
    parse: (text, settings) => formatters.parseEnum(text, { ...settings, options }),
  },
  pair('Text', 'Zürich'),
];

const LOCALES = 'ar-EG de-CH de-DE en-GB en-IN en-US es-MX fa-IR fr-FR hi-IN ja-JP pt-BR sv-SE th-TH zh-CN'.split(' ');

export function Formatters() {
  const toolbar = useColonnade();
  const [typed, setTyped] = useState<Partial<Settings>>({});
  const { locale = toolbar.locale, timeZone = toolbar.timeZone, currency = 'EUR' } = typed;
  const settings = { locale, timeZone, currency };
  const field = (label: string, key: keyof typeof settings, choices: string[]) => (
    <Input
      label={label}
      value={settings[key]}
      choices={choices}
      onChange={(text) => setTyped({ ...typed, [key]: text })}
    />
  );
  const trial = attempt(() => formatters.formatDateTime(0, settings));

  return (
    <main className="tool">
      <h1>Formatters</h1>
      <p>
        Each pair in <code>colonnade/formatters</code>, such as <code>formatDate</code> and <code>parseDate</code>. Type
        any locale or time zone, and change any value.
      </p>
      <div className="tool-fields">
        {field('Locale', 'locale', LOCALES)}
        {field('Time zone', 'timeZone', Intl.supportedValuesOf('timeZone'))}
        {field('Currency', 'currency', Intl.supportedValuesOf('currency'))}
      </div>
      {trial.failed && (
        <p role="alert" data-failed>
          {trial.text}
        </p>
      )}
      <div hidden={trial.failed}>
        {PAIRS.map((it) => (
          <Formatter key={it.name} {...it} settings={settings} />
        ))}
      </div>
    </main>
  );
}

function Formatter({ name, value, format, parse, settings }: Pair & { settings: Settings }) {
  const [json, setJson] = useState(value);
  const [typed, setTyped] = useState<string>();
  const shown = attempt(() => format(JSON.parse(json), settings));
  const text = typed ?? (shown.failed ? '' : shown.text);
  const read = attempt(() => {
    const result = parse(text, settings);
    if (!result.ok) throw new Error(result.message);
    return JSON.stringify(result.value);
  });
  return (
    <section className="formatter" aria-label={name}>
      <h2>{name}</h2>
      <Input label="Value, as JSON" value={json} onChange={setJson} />
      <Result label="Is shown as" {...shown} />
      <Input label="Typed text" value={text} onChange={setTyped} />
      <Result label="Is read as" {...read} />
    </section>
  );
}

function Input(props: { label: string; value: string; choices?: string[]; onChange: (text: string) => void }) {
  const { label, value, choices, onChange } = props;
  const id = useId();
  return (
    <>
      <label>
        {label}
        <input
          dir="auto"
          spellCheck={false}
          list={choices && id}
          value={value}
          onChange={(event) => onChange(event.target.value)}
        />
      </label>
      {choices && (
        <datalist id={id}>
          {choices.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </datalist>
      )}
    </>
  );
}

function Result({ label, text, failed }: { label: string; text: string; failed: boolean }) {
  return (
    <label>
      {label}
      <output data-failed={failed || undefined}>
        <bdi>{text}</bdi>
      </output>
    </label>
  );
}

function attempt(work: () => string): { text: string; failed: boolean } {
  try {
    return { text: work(), failed: false };
  } catch (error) {
    return { text: error instanceof Error ? error.message : String(error), failed: true };
  }
}
