import { formatHeader } from '@colonnade/columns';
import type { EditIssue } from '@colonnade/columns/internal';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { leaving } from '../../../ui/theme/Failure';
import { IconButton } from '../../../ui/theme/Icon';
import { rowName } from '../../state/rowName';
import type { TableRows } from '../../useDataTable';
import { withDraft, type RowDraft } from './Drafts';
import type { EditSession } from './EditSession';

const MOST_LISTED = 50;

interface IssueListProps<Row> {
  session: EditSession<Row>;
  table: TableRows<Row>;
  issues: readonly { draft: RowDraft<Row>; issue: EditIssue }[];
}

/** Names each issue, since its row may be on another page, filtered out or gone. */
export function IssueList<Row>({ session, table, issues }: IssueListProps<Row>) {
  const translate = useTranslate();
  return (
    <ul className="colonnade-edit-list" aria-label={translate('issueCount', { count: issues.length })}>
      {issues.slice(0, MOST_LISTED).map(({ draft, issue }, at) => {
        const name = rowName(table, draft.isAdded ? withDraft(draft.base, draft) : draft.base) || translate('newRow');
        const column = table.columns.find(({ id }) => id === issue.column);
        const show = () =>
          session.goTo(draft.key, issue.column) ||
          session.notify({ notice: { sentences: [translate('rowNotInView', { name })], skipped: [] } });
        return (
          <li key={`${draft.key} ${at}`} className="colonnade-edit-item">
            <button type="button" className="colonnade-edit-place" onClick={show}>
              {column ? translate('cellName', { name, header: formatHeader(column, table.ctx) }) : name}
            </button>
            <span>{issue.message}</span>
            <IconButton
              icon="undo"
              label={translate('discardIssue', { name })}
              onClick={leaving(() => session.discard(draft.key))}
            />
          </li>
        );
      })}
      {issues.length > MOST_LISTED && (
        <li className="colonnade-edit-item">{translate('andMore', { count: issues.length - MOST_LISTED })}</li>
      )}
    </ul>
  );
}
