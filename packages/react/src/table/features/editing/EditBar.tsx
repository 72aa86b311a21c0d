import { useState } from 'react';
import { useBrowserLayoutEffect } from '../../../ui/hooks/browser';
import { Confirmation } from '../../../ui/popups/Modal';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { Failure, leaving } from '../../../ui/theme/Failure';
import { Icon } from '../../../ui/theme/Icon';
import type { GridHandle } from '../../grid/GridHandle';
import { rowName } from '../../state/rowName';
import type { EditSession } from './EditSession';
import { IssueList } from './IssueList';
import { noticeText } from './Notice';
import { useDirtyReport } from './useDirtyReport';
import { useLeaveWarning } from './useLeaveWarning';

interface EditBarProps<Row> {
  session: EditSession<Row>;
  handle: GridHandle<Row>;
}

/** Below the grid: what is unsaved, what is wrong with it, and the buttons that save or discard it. */
export function EditBar<Row>({ session, handle }: EditBarProps<Row>) {
  const translate = useTranslate();
  const { table } = handle;
  const { store, notice, asking } = session;
  const { saver, wasBlocked } = store;
  const drafts = store.drafts.all;
  useBrowserLayoutEffect(() => session.attach(handle));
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
      <span className="colonnade-unseen" aria-live="polite">
        {[
          summary(),
          issues.length > 0 && translate('issueCount', { count: issues.length }),
          issues.length === 1 && issues[0]!.issue.message,
        ]
          .filter(Boolean)
          .join('. ')}
      </span>
      {(showsBar || session.ranges.working > 0) && (
        <div className="colonnade-edit-bar">
          <span aria-hidden>{summary()}</span>
          {issues.length > 0 && (
            <button
              type="button"
              className="colonnade-button colonnade-problem"
              aria-expanded={showsList}
              onClick={() => setListOpen(!showsList)}
            >
              <Icon name="warning" />
              {translate('issueCount', { count: issues.length })}
            </button>
          )}
          <button
            type="button"
            className="colonnade-button"
            disabled={saver.isSending}
            onClick={leaving(() => session.discard())}
          >
            {translate('discard')}
          </button>
          <button
            type="button"
            className="colonnade-button"
            data-look="primary"
            aria-busy={isSaving || undefined}
            onClick={() => {
              setListOpen(undefined);
              session.save();
            }}
          >
            {isSaving && <Icon name="spinner" />}
            {translate('save')}
          </button>
        </div>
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
