import { useColonnade } from 'colonnade';
import { enumOptions, type EnumOption } from 'colonnade/columns';
import { formatCurrency, formatNumber } from 'colonnade/formatters';
import { encodeQuery, type Group, type Query, type SourceReply } from 'colonnade/query';
import { Link } from 'wouter';
import { Status } from '../invoices/invoiceColumns.ts';
import { LoadFailure } from '../shell/LoadFailure.tsx';
import { useLoad } from '../shell/useLoad.ts';
import { Phase, TimeOfDay } from '../strikes/strikeColumns.ts';
import { BarChart, type Bar } from './BarChart.tsx';
import { loadOverview, toPay, type Overview } from './loadOverview.ts';
import './overview.css';

const linkTo = (path: string, query: Query) => `${path}?${encodeQuery(query)}`;
const only = (id: string, value: unknown) => ({ id, op: 'in', value: [value] }) as const;

function yearBar({ key, count }: Group): Bar {
  const year = String(key).slice(0, 4);
  const filters = [{ id: 'Flight Date', op: 'between', value: [key, `${year}-12-31`] }] as const;
  return { label: year, href: linkTo('/strikes', { filters }), value: count };
}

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

function Figures({ statuses, owed, phases, times, years }: Overview) {
  const ctx = useColonnade();
  const cost = years.totals?.['Cost Total $']?.[0]?.value ?? 0;
  const money = (value: unknown, currency = 'USD') =>
    formatCurrency(String(value), { ...ctx, currency, format: { maximumFractionDigits: 0 } });

  function bars(
    path: string,
    { groups }: SourceReply<unknown>,
    id: string,
    choices: readonly EnumOption<string>[],
  ): Bar[] {
    return choices.map(({ value, label }) => ({
      label,
      href: linkTo(path, { filters: [only(id, value)] }),
      value: groups?.find(({ key }) => key === value)?.count ?? 0,
    }));
  }

  return (
    <div className="overview">
      <div className="figures">
        {owed.groups?.map(({ key, totals }) => (
          <Figure
            key={String(key)}
            label={`To pay in ${String(key)}`}
            href={linkTo('/invoices', { filters: [...(toPay.filters ?? []), only('currency', key)] })}
            text={money(totals?.total?.[0]?.value ?? 0, String(key))}
          />
        ))}
        <Figure label="Wildlife strikes" href="/strikes" text={formatNumber(years.total ?? 0, ctx)} />
        <Figure
          label="Cost of the strikes"
          href={linkTo('/strikes', { filters: [{ id: 'Cost Total $', op: 'between', value: [1, null] }] })}
          text={money(cost)}
        />
      </div>
      <BarChart title="Invoices by status" bars={bars('/invoices', statuses, 'status', enumOptions(Status))} />
      <BarChart
        title="Strikes by phase of flight"
        bars={bars('/strikes', phases, 'Phase of flight', enumOptions(Phase))}
      />
      <BarChart title="Strikes by time of day" bars={bars('/strikes', times, 'Time of day', enumOptions(TimeOfDay))} />
      <BarChart title="Strikes by year, to July 2002" upright bars={(years.groups ?? []).map(yearBar)} />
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
