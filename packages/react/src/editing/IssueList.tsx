import { formatHeader } from '@colonnade/columns';
import type { EditIssue } from '@colonnade/columns/internal';
import type { TableRows } from '../data-table/useDataTable';
import { useSay } from '../messages/useSay';
import { rowName } from '../rows/rowName';
import { leaving } from '../theme/Failure';
import { IconButton } from '../theme/IconButton';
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
  const say = useSay();
  return (
    <ul className="colonnade-edit-list" aria-label={say('issueCount', { count: issues.length })}>
      {issues.slice(0, MOST_LISTED).map(({ draft, issue }, at) => {
        const name = rowName(table, draft.isAdded ? withDraft(draft.base, draft) : draft.base) || say('newRow');
        const column = table.columns.find(({ id }) => id === issue.column);
        const show = () =>
          session.goTo(draft.key, issue.column) ||
          session.tell({ notice: { sentences: [say('rowNotInView', { name })], skipped: [] } });
        return (
          <li key={`${draft.key} ${at}`} className="colonnade-edit-item">
            <button type="button" className="colonnade-edit-place" onClick={show}>
              {column ? say('cellName', { name, header: formatHeader(column, table.ctx) }) : name}
            </button>
            <span>{issue.message}</span>
            <IconButton
              icon="undo"
              label={say('discardIssue', { name })}
              onClick={leaving(() => session.discard(draft.key))}
            />
          </li>
        );
      })}
      {issues.length > MOST_LISTED && (
        <li className="colonnade-edit-item">{say('andMore', { count: issues.length - MOST_LISTED })}</li>
      )}
    </ul>
  );
}
