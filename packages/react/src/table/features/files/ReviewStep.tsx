import type { Column } from '@colonnade/columns';
import { exportedHeaders, rejectedCsv } from '@colonnade/files/internal';
import { useMemo, useState } from 'react';
import { useColonnade } from '../../../ui/provider/settings';
import { useTranslate } from '../../../ui/provider/useTranslate';
import { IconButton } from '../../../ui/theme/Icon';
import type { Doubt, Reading } from './findDoubts';
import type { Mends } from './ImportSetup';
import { PreviewTable } from './PreviewTable';
import { ReadingSwitch } from './ReadingSwitch';
import { saveFile } from './saveFile';
import { useFileTranslate } from './useFileTranslate';
import type { Review } from './useReview';

const PAGE_ROWS = 20;

interface ReviewStepProps<Row> {
  importable: readonly Column<Row>[];
  review: Review<Row>;
  /** These two are ahead of `review` while it is being worked out again. */
  doubts: readonly Doubt[];
  mends: Mends;
  isLocked: boolean;
  onChoose: (doubt: Doubt, reading: Reading) => void;
  onMend: (line: number, position: number, text: string) => void;
}

/** The counts, the ambiguous columns, and the rows a page at a time. */
export function ReviewStep<Row>({ importable, review, doubts, onChoose, ...mending }: ReviewStepProps<Row>) {
  const translate = useTranslate();
  const translateFile = useFileTranslate();
  const ctx = useColonnade();
  const { rows, rejected, flagged, upload } = review;
  const [view, setView] = useState({ onlyProblems: true, page: 1 });
  const onlyProblems = view.onlyProblems && flagged.size > 0;
  const lines = useMemo(
    () =>
      (onlyProblems ? [...flagged.keys()] : review.lines.concat(review.rejected.map(({ line }) => line))).toSorted(
        (a, b) => a - b,
      ),
    [onlyProblems, flagged, review],
  );
  const pages = Math.max(1, Math.ceil(lines.length / PAGE_ROWS));
  const page = Math.min(view.page, pages);
  const goTo = (target: number) => ({
    disabled: target === page || target < 1 || target > pages,
    onClick: () => setView({ ...view, page: target }),
  });
  const headers = exportedHeaders(importable, ctx);
  const shown = importable
    .map((column, place) => ({ column, header: headers[place]!, at: upload.match.indexOf(column.id) }))
    .filter(({ at }) => at >= 0);

  function saveRejected(): void {
    const mended = rejected.map((each) => {
      const texts = [...each.texts];
      for (const [at, text] of upload.mends.get(each.line) ?? []) texts[at] = text;
      return { ...each, texts: Array.from(texts, (text) => text ?? '') };
    });
    const name = translateFile('importerRejectedName', { name: upload.name.replace(/\.\w+$/, '') });
    saveFile(rejectedCsv(importable, upload.sheet, mended, ctx), name, 'csv');
  }

  return (
    <>
      <output className="colonnade-importer-notes">
        <span>{translateFile('importerReady', { count: rows.length })}</span>
        {rejected.length > 0 && (
          <span className="colonnade-problem">{translateFile('importerRejected', { count: rejected.length })}</span>
        )}
        <span>{review.headerIssues.find(({ code }) => code === 'moreSheets')?.message}</span>
      </output>
      {doubts.map((doubt) => (
        <ReadingSwitch
          key={`${doubt.readings[0]} ${doubt.column}`}
          header={shown.find(({ column }) => column.id === doubt.column)?.header ?? doubt.column}
          doubt={doubt}
          onChoose={(reading) => mending.isLocked || onChoose(doubt, reading)}
        />
      ))}
      {flagged.size > 0 && (
        <div className="colonnade-importer-line" data-apart>
          <label className="colonnade-importer-line">
            <input
              type="checkbox"
              className="colonnade-checkbox"
              checked={onlyProblems}
              onChange={({ target }) => setView({ onlyProblems: target.checked, page: 1 })}
            />
            {translateFile('importerOnlyProblems')}
          </label>
          <button
            type="button"
            className="colonnade-button"
            aria-disabled={rejected.length === 0 || undefined}
            onClick={rejected.length > 0 ? saveRejected : undefined}
          >
            {translateFile('importerDownloadRejected')}
          </button>
        </div>
      )}
      <PreviewTable
        // A new page starts at its top.
        key={`${page} ${onlyProblems}`}
        review={review}
        shown={shown}
        lines={lines.slice((page - 1) * PAGE_ROWS, page * PAGE_ROWS)}
        {...mending}
      />
      {pages > 1 && (
        <div className="colonnade-importer-line" data-centred>
          <IconButton icon="first" label={translate('firstPage')} {...goTo(1)} />
          <IconButton icon="previous" label={translate('previousPage')} {...goTo(page - 1)} />
          <span aria-live="polite">{translate('pageOf', { page, pages })}</span>
          <IconButton icon="next" label={translate('nextPage')} {...goTo(page + 1)} />
          <IconButton icon="last" label={translate('lastPage')} {...goTo(pages)} />
        </div>
      )}
    </>
  );
}
