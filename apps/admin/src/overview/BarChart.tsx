import { useColonnade } from 'colonnade';
import { formatNumber } from 'colonnade/formatters';
import { useId } from 'react';
import { Link } from 'wouter';

export interface Bar {
  label: string;
  href: string;
  value: number;
}

interface BarChartProps {
  title: string;
  bars: readonly Bar[];
  /** Stands the bars up, where there is room. */
  upright?: boolean;
}

/** A list of links that looks like a chart, so a keyboard and a screen reader get every value. */
export function BarChart({ title, bars, upright }: BarChartProps) {
  const ctx = useColonnade();
  const titleId = useId();
  const most = Math.max(1, ...bars.map(({ value }) => value));
  return (
    <section className="chart" aria-labelledby={titleId} data-upright={upright || undefined}>
      <h2 id={titleId}>{title}</h2>
      <ul>
        {bars.map(({ label, href, value }) => (
          <li key={href}>
            <Link href={href}>
              <span>{label}</span>{' '}
              <span className="chart-track">
                <span style={{ flexBasis: `${(100 * value) / most}%` }} />
              </span>{' '}
              <span className="chart-value">{formatNumber(value, ctx)}</span>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
