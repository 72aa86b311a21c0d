import { useColonnade } from 'colonnade';
import { enumOptions, type EnumOption } from 'colonnade/columns';
import { formatCurrency, formatNumber } from 'colonnade/formatters';
import { encodeQuery, type Query, type SourceReply } from 'colonnade/query';
import { Link } from 'wouter';
import { Status } from '../invoices/invoiceColumns.ts';
import { LoadFailure } from '../shell/LoadFailure.tsx';
import { useLoad } from '../shell/useLoad.ts';
import { Phase, TimeOfDay } from '../strikes/strikeColumns.ts';
import { BarChart, type Bar } from './BarChart.tsx';
import { inYear, loadOverview, toPay, type Overview } from './loadOverview.ts';
import './overview.css';

const linkTo = (path: string, query: Query) => `${path}?${encodeQuery(query)}`;
const only = (id: string, value: unknown) => ({ id, op: 'in', value: [value] }) as const;

export function OverviewPage() {
  const overview = useLoad(loadOverview);
  return (
    <>
      <p className="lead">Each figure and bar opens the rows behind it.</p>
      {overview.status === 'loading' && <output className="notice">Loading the figures…</output>}
      {overview.status === 'failed' && <LoadFailure message={overview.message} onRetry={overview.retry} />}
      {overview.status === 'loaded' && <Figures {...overview.data} />}
    </>
  );
}

function Figures({ invoices, owed, strikes, years }: Overview) {
  const ctx = useColonnade();
  const cost = strikes.totals?.['Cost Total $']?.[0]?.value ?? 0;
  const money = (value: unknown, currency = 'USD') =>
    formatCurrency(String(value), { ...ctx, currency, format: { maximumFractionDigits: 0 } });

  function bars(
    path: string,
    { counts }: SourceReply<unknown>,
    id: string,
    choices: readonly EnumOption<string>[],
  ): Bar[] {
    return choices.map(({ value, label }) => ({
      label,
      href: linkTo(path, { filters: [only(id, value)] }),
      value: counts?.[id]?.find((each) => each.value === value)?.count ?? 0,
    }));
  }

  return (
    <div className="overview">
      <div className="figures">
        {owed.map(({ value, currency }) => (
          <Figure
            key={currency}
            label={`To pay in ${currency}`}
            href={linkTo('/invoices', { filters: [...(toPay.filters ?? []), only('currency', currency)] })}
            text={money(value, currency)}
          />
        ))}
        <Figure label="Wildlife strikes" href="/strikes" text={formatNumber(strikes.total ?? 0, ctx)} />
        <Figure
          label="Cost of the strikes"
          href={linkTo('/strikes', { filters: [{ id: 'Cost Total $', op: 'between', value: [1, null] }] })}
          text={money(cost)}
        />
      </div>
      <BarChart title="Invoices by status" bars={bars('/invoices', invoices, 'status', enumOptions(Status))} />
      <BarChart
        title="Strikes by phase of flight"
        bars={bars('/strikes', strikes, 'Phase of flight', enumOptions(Phase))}
      />
      <BarChart
        title="Strikes by time of day"
        bars={bars('/strikes', strikes, 'Time of day', enumOptions(TimeOfDay))}
      />
      <BarChart
        title="Strikes by year, to July 2002"
        upright
        bars={years.map(({ year, count }) => ({
          label: String(year),
          href: linkTo('/strikes', inYear(year)),
          value: count,
        }))}
      />
    </div>
  );
}

function Figure({ label, href, text }: { label: string; href: string; text: string }) {
  return (
    <Link href={href}>
      <span>{label}</span> <strong>{text}</strong>
    </Link>
  );
}
