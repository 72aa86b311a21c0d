import { isSortable } from '@colonnade/columns/internal';
import { BY_SIZE } from '@colonnade/query/internal';
import { Icon, IconButton, usePopup, useTranslate, type Anchored } from '../../../ui';
import type { MenuEntry } from '../../../ui/popups/AnchoredMenu';
import { GROUP_ICON } from '../../../ui/theme/moreIcons';
import type { NestQuestion } from '../../state/nesting/Nest';
import { useTableState } from '../../state/store';
import type { GroupingSession } from './GroupingSession';
import { columnOf, groupingName } from './labels';
import { Menu } from './Menu';
import { useGroupingText } from './useGroupingText';

interface OutlineProps<Row> {
  session: GroupingSession<Row>;
  question: NestQuestion<Row>;
}

/** The header over the groups' labels. It names the levels, and its menu opens and sorts them. */
export function LabelsHeader<Row>(props: OutlineProps<Row>) {
  const text = useGroupingText();
  const { popup, trigger } = usePopup('menu');
  const translate = useTranslate();
  const { question } = props;
  const names = question.criteria.groupBy?.map((grouping) => groupingName(question, grouping));
  if (!names) return <span className="colonnade-unseen">{text('groupsHeader')}</span>;
  return (
    <>
      <button
        type="button"
        className="colonnade-header-label"
        tabIndex={-1}
        data-sorts
        aria-label={translate('filterChip', { header: text('groupsHeader'), summary: names.join(' / ') })}
        onPointerEnter={Menu.preload}
        {...trigger}
      >
        <span className="colonnade-header-text">{names.join(' / ')}</span>
        <Icon name="down" />
      </button>
      {popup && <GroupsMenu {...props} {...popup} names={names} />}
    </>
  );
}

function GroupsMenu<Row>({ session, question, names, ...popup }: OutlineProps<Row> & Anchored & { names: string[] }) {
  const text = useGroupingText();
  const { query, updateQuery } = useTableState<Row>();
  const { groupBy = [], pivotBy } = question.criteria;
  const keys = groupBy.filter((grouping) => isSortable(columnOf(question, grouping))).map(({ id }) => id);
  const [first] = query.sort ?? [];
  const sorted = (label: string, ids: string[], desc: boolean): MenuEntry => ({
    label,
    isChosen: first ? ids.includes(first.id) && !!first.desc === desc : ids === keys && !desc,
    onSelect: () => updateQuery({ sort: [...new Set(ids)].map((id) => ({ id, ...(desc && { desc }) })) }),
  });
  const opens = !pivotBy || names.length > 1;
  return (
    <Menu
      {...popup}
      label={text('groupsHeader')}
      groups={[
        opens
          ? [
              { label: text('expandAll'), icon: <Icon name="down" />, onSelect: () => session.openTo(true) },
              ...names.slice(1, pivotBy ? -1 : undefined).map((name, at) => ({
                label: text('expandTo', { name }),
                icon: <Icon name={GROUP_ICON} />,
                onSelect: () => session.openTo(at + 1),
              })),
              { label: text('collapseAll'), icon: <Icon name="next" />, onSelect: () => session.openTo(0) },
            ]
          : [],
        [
          keys.length > 0 && sorted(text('groupsInOrder'), keys, false),
          keys.length > 0 && sorted(text('groupsReversed'), keys, true),
          sorted(text('groupsLargest'), [BY_SIZE], true),
          sorted(text('groupsSmallest'), [BY_SIZE], false),
        ],
      ]}
    />
  );
}

const TREE_LEVELS = [2, 3, 4];

/** A tree's part of the toolbar. */
export function TreeTools<Row>({ session }: Pick<OutlineProps<Row>, 'session'>) {
  const text = useGroupingText();
  const { popup, trigger } = usePopup('menu');
  const entries = [
    { label: text('expandAll'), onSelect: () => session.openTo(true) },
    ...TREE_LEVELS.map((level) => ({
      label: text('showLevels', { level }),
      onSelect: () => session.openTo(level - 1),
    })),
    { label: text('collapseAll'), onSelect: () => session.openTo(0) },
  ];
  return (
    <>
      <IconButton icon={GROUP_ICON} label={text('treeLevels')} onPointerEnter={Menu.preload} {...trigger} />
      {popup && <Menu {...popup} label={text('treeLevels')} align="end" groups={[entries]} />}
    </>
  );
}
