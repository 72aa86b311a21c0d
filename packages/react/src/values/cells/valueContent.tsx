import type { Column, Tone } from '@colonnade/columns';
import { isBlankValue, listItems } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { Fragment, type ReactNode } from 'react';
import type { Marker } from './searchMarkers';

/** How a value looks with no custom cell: badges for an enum, quiet null text for a blank, and otherwise its text. */
export function valueContent<Row>(
  column: Column<Row>,
  value: unknown,
  text: string,
  ctx: ResolvedContext,
  mark: Marker = String,
): ReactNode {
  if (isBlankValue(value)) return text && <span className="colonnade-muted">{text}</span>;
  const { enum: members, type } = column;
  // A badge is there to carry a tone or to part the items of a list; otherwise it would only be noise.
  if (!members || !hasBadges(column)) return mark(text);
  return (type.item && !column.format ? listItems(value) : [value]).map((code, at) => {
    const position = (type.item ?? type).key(code, ctx);
    return (
      <Fragment key={at}>
        {at > 0 && ' '}
        <Badge tone={typeof position === 'number' ? members.options[position]?.tone : undefined}>
          {mark(code === value ? text : members.label(code, ctx))}
        </Badge>
      </Fragment>
    );
  });
}

export function hasBadges<Row>({ enum: members, type }: Column<Row>): boolean {
  return !!members && (!!type.item || members.options.some(({ tone }) => tone));
}

export function Badge({ tone = 'neutral', children }: { tone?: Tone | undefined; children: ReactNode }) {
  return (
    <span className="colonnade-badge" data-tone={tone}>
      {children}
    </span>
  );
}
