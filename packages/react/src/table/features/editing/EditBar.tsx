import { formatHeader } from '@colonnade/columns';
import type { EditIssue } from '@colonnade/columns/internal';
import { useState } from 'react';
import { Button, Failure, Icon, IconButton, leaving, Spoken } from '../../../ui';
import { Confirmation } from '../../../ui/popups/Modal';
import { useTranslate, type Translate } from '../../../ui/provider/laterTranslate';
import { UNDO_ICON } from '../../../ui/theme/moreIcons';
import { rowName } from '../../state/store';
import { withDraft, type RowDraft } from './Drafts';
import type { EditedTable } from './EditingOptions';
import type { EditSession } from './EditSession';
import type { Notice } from './RangeEdits';
import { RefusalNote, refusalText } from './RefusalNote';
import { useDirtyReport, useLeaveWarning } from './useLeaveWarning';

interface EditBarProps<Row> {
  session: EditSession<Row>;
  table: EditedTable<Row>;
}

/** Below the grid: what is unsaved, what is wrong with it, and the buttons that save or discard it. */
export function EditBar<Row>({ session, table }: EditBarProps<Row>) {
  const translate = useTranslate();
  const { store, notice, asking, refused } = session;
  const { saver, wasBlocked } = store;
  const drafts = store.drafts.all;
  useLeaveWarning(
    () => store.drafts.all.length > 0 || !!session.entry || session.ranges.working > 0,
    translate('leaveWarning'),
  );
  useDirtyReport(drafts.length > 0, table.options.onDirtyChange);

  const issues = drafts.flatMap((draft) => store.issuesOf(draft).map((issue) => ({ draft, issue })));
  const [isListOpen, setListOpen] = useState<boolean>();
  const showsList = issues.length > 0 && (isListOpen ?? (wasBlocked || saver.failure !== undefined));
  const isSaving = saver.isSending || store.isSaveWanted;
  const isOnItsWay = (draft: (typeof drafts)[number]) =>
    store.drafts.sending.has(draft.key) || store.checks.isPending(draft);
  const showsBar = table.options.autoSave ? !drafts.every(isOnItsWay) || store.isSaveWanted : drafts.length > 0;

  function summary(): string {
    if (session.ranges.working > 0) return translate('editWorking');
    if (isSaving) return translate('saving');
    return drafts.length > 0
      ? translate('unsavedRows', { count: drafts.length })
      : saver.hasSaved
        ? translate('saved')
        : '';
  }

  return (
    <div className="colonnade-edit-area" data-shown={showsBar || notice ? '' : undefined}>
      {notice && (
        <Failure
          text={noticeText(notice, translate, table.ctx.locale)}
          onDismiss={() => session.notify({ notice: undefined })}
        />
      )}
      {saver.failure !== undefined && (
        <Failure
          text={saver.failure ? translate('saveFailed', { message: saver.failure }) : translate('saveRefused')}
        />
      )}
      {showsList && <IssueList session={session} table={table} issues={issues} />}
      <Spoken>
        {[
          refused && refusalText(refused.column, table.ctx),
          summary(),
          issues.length > 0 && translate('issueCount', { count: issues.length }),
          issues.length === 1 && issues[0]!.issue.message,
        ]
          .filter(Boolean)
          .join('. ')}
      </Spoken>
      {(showsBar || session.ranges.working > 0) && (
        <div className="colonnade-edit-bar">
          <span aria-hidden>{summary()}</span>
          {issues.length > 0 && (
            <Button className="colonnade-problem" aria-expanded={showsList} onClick={() => setListOpen(!showsList)}>
              <Icon name="warning" />
              {translate('issueCount', { count: issues.length })}
            </Button>
          )}
          <Button disabled={saver.isSending} onClick={leaving(() => session.discard())}>
            {translate('discard')}
          </Button>
          <Button
            look="primary"
            aria-busy={isSaving || undefined}
            onClick={() => {
              setListOpen(undefined);
              session.save();
            }}
          >
            {isSaving && <Icon name="spinner" />}
            {translate('save')}
          </Button>
        </div>
      )}
      {refused && (
        <RefusalNote key={refused.column.id} {...refused} onDone={() => session.notify({ refused: undefined })} />
      )}
      {asking && (
        <Confirmation
          label={translate('delete')}
          destructive
          question={
            asking.length === 1
              ? translate('actionConfirmRow', { name: rowName(table, asking[0]!.row) })
              : translate('actionConfirmRows', { count: asking.length })
          }
          onConfirm={() => session.rows.delete(asking, true)}
          onClose={() => session.notify({ asking: undefined })}
        />
      )}
    </div>
  );
}

const MOST_LISTED = 50;

interface IssueListProps<Row> {
  session: EditSession<Row>;
  table: EditedTable<Row>;
  issues: readonly { draft: RowDraft<Row>; issue: EditIssue }[];
}

/** Names each issue, since its row may be on another page, filtered out or gone. */
function IssueList<Row>({ session, table, issues }: IssueListProps<Row>) {
  const translate = useTranslate();
  return (
    <ul className="colonnade-edit-list" aria-label={translate('issueCount', { count: issues.length })}>
      {issues.slice(0, MOST_LISTED).map(({ draft, issue }, at) => {
        const name = rowName(table, draft.isAdded ? withDraft(draft.base, draft) : draft.base) || translate('newRow');
        const column = table.columns.find(({ id }) => id === issue.column);
        const show = () => session.goTo(draft.key, issue.column) || session.tell(translate('rowNotInView', { name }));
        return (
          <li key={`${draft.key} ${at}`} className="colonnade-edit-item">
            <button type="button" className="colonnade-edit-place" onClick={show}>
              {column ? translate('cellName', { name, header: formatHeader(column, table.ctx) }) : name}
            </button>
            <span>{issue.message}</span>
            <IconButton
              icon={UNDO_ICON}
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

const MOST_NAMED = 20;

function noticeText({ sentences, skipped }: Notice, translate: Translate, locale: string): string {
  const more = skipped.length > MOST_NAMED ? [translate('andMore', { count: skipped.length - MOST_NAMED })] : [];
  const cells = [new Intl.ListFormat(locale).format(skipped.slice(0, MOST_NAMED)), ...more].join(' ');
  return [
    ...sentences,
    ...(skipped.length > 0 ? [translate('cellsSkipped', { count: skipped.length, cells })] : []),
  ].join(' ');
}
