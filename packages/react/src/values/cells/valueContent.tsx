import { formatHeader, type Column, type EnumOption, type Tone } from '@colonnade/columns';
import { isBlankValue, listItems } from '@colonnade/columns/internal';
import type { ResolvedContext } from '@colonnade/formatters';
import { createElement, Fragment, isValidElement, type ComponentType, type ReactNode } from 'react';
import type { Marker } from './searchMarkers';

/** How a value looks with no custom cell: badges, a link or a picture where its type has them, quiet null text for a blank, and otherwise its text. */
export function valueContent<Row>(
  column: Column<Row>,
  value: unknown,
  text: string,
  ctx: ResolvedContext,
  mark: Marker = String,
): ReactNode {
  if (isBlankValue(value)) return text && <span className="colonnade-muted">{text}</span>;
  const { enum: members, type } = column;
  const [href, picture] = [type.href?.(value), type.picture?.(value)];
  if (picture) {
    // Its address says nothing to a listener, unless the column's format has made a name of it.
    const alt = column.format ? text : formatHeader(column, ctx);
    return <img className="colonnade-thumbnail" src={picture} alt={alt} loading="lazy" referrerPolicy="no-referrer" />;
  }
  if (href) {
    return (
      <a className="colonnade-link" href={href} dir="auto" {...(/^https?:/i.test(href) && NEW_TAB)}>
        {mark(text)}
      </a>
    );
  }
  if (!members && !type.item) return mark(text);
  const isSplit = type.item && !column.format;
  return (isSplit ? listItems(value) : [value]).map((code, at) => {
    const position = (type.item ?? type).key(code, ctx);
    const { tone, icon } = (typeof position === 'number' && members?.options[position]) || {};
    const label = withIcon(icon, mark(isSplit ? type.item.format(code, ctx) : text));
    return (
      <Fragment key={at}>
        {at > 0 && ' '}
        {hasBadges(column) ? <Badge tone={tone}>{label}</Badge> : label}
      </Fragment>
    );
  });
}

// The table and its drafts stay where they are.
const NEW_TAB = { target: '_blank', rel: 'noreferrer' };

/** A badge is there to carry a tone or to part the items of a list; otherwise it would only be noise. */
export function hasBadges<Row>({ enum: members, type }: Column<Row>): boolean {
  return !!type.item || !!members?.options.some(({ tone }) => tone);
}

/** An option's label after its icon, which says no more than the label does. */
export function withIcon(icon: EnumOption['icon'], label: ReactNode): ReactNode {
  if (!icon) return label;
  // Columns know no React, so they take any object.
  const drawn = typeof icon === 'string' || isValidElement(icon) ? icon : createElement(icon as ComponentType);
  return (
    <>
      <span className="colonnade-option-icon" aria-hidden>
        {drawn}
      </span>
      {label}
    </>
  );
}

export function Badge({ tone = 'neutral', children }: { tone?: Tone | undefined; children: ReactNode }) {
  return (
    <span className="colonnade-badge" data-tone={tone}>
      {children}
    </span>
  );
}
