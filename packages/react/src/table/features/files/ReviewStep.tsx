import type { Column } from '@colonnade/columns';
import { exportedHeaders, rejectedCsv } from '@colonnade/files/internal';
import { useMemo, useState } from 'react';
import { Button, NO_FORM, PageButtons, useColonnade } from '../../../ui';
import { PreviewTable } from './PreviewTable';
import { saveFile } from './saveFile';
import { useFileTranslate } from './useFileTranslate';
import type { Doubt, Reading, Review } from './useReview';
import type { Mends } from './useUpload';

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
              {...NO_FORM}
              type="checkbox"
              className="colonnade-checkbox"
              checked={onlyProblems}
              onChange={({ target }) => setView({ onlyProblems: target.checked, page: 1 })}
            />
            {translateFile('importerOnlyProblems')}
          </label>
          <Button disabled={rejected.length === 0} onClick={saveRejected}>
            {translateFile('importerDownloadRejected')}
          </Button>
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
          <PageButtons page={page} pages={pages} isLive onPage={(to) => setView({ ...view, page: to })} />
        </div>
      )}
    </>
  );
}

const NAMES = {
  dayFirst: 'importerDayFirst',
  monthFirst: 'importerMonthFirst',
  decimalPoint: 'importerDecimalPoint',
  decimalComma: 'importerDecimalComma',
  fraction: 'importerFraction',
  percentage: 'importerPercentage',
} as const satisfies Record<Reading, string>;

interface ReadingSwitchProps {
  header: string;
  doubt: Doubt;
  onChoose: (reading: Reading) => void;
}

/** Shows how an ambiguous column is being read, and offers the other way. */
function ReadingSwitch({ header, doubt, onChoose }: ReadingSwitchProps) {
  const translate = useFileTranslate();
  return (
    <label className="colonnade-importer-line colonnade-importer-doubt">
      {translate('importerReading', { header })}
      <select
        {...NO_FORM}
        className="colonnade-input"
        value={doubt.chosen}
        onChange={({ target }) => onChoose(doubt.readings[target.selectedIndex]!)}
      >
        {doubt.readings.map((reading) => (
          <option key={reading} value={reading}>
            {translate(NAMES[reading])}
          </option>
        ))}
      </select>
    </label>
  );
}
