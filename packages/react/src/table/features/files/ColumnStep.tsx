import { formatHeader, type Column } from '@colonnade/columns';
import { cellText, encodingLabel, ENCODINGS, exportedHeaders, importMessages } from '@colonnade/files/internal';
import { translator } from '@colonnade/formatters/internal';
import { useMemo } from 'react';
import { NO_FORM, useColonnade } from '../../../ui';
import { useFileTranslate } from './useFileTranslate';
import type { Upload } from './useUpload';

const SAMPLES = 3;
const SAMPLED_ROWS = 1000;
const SAMPLE_LENGTH = 60;

interface ColumnStepProps<Row> {
  upload: Upload;
  importable: readonly Column<Row>[];
  /** The required columns that nothing fills. */
  missing: readonly Column<Row>[];
  onSheet: (name: string) => void;
  onEncoding: (encoding: string) => void;
  onMap: (position: number, id: string | null) => void;
}

/** Which sheet to read, and which column each of its headers fills. */
export function ColumnStep<Row>({ upload, importable, missing, onSheet, onEncoding, onMap }: ColumnStepProps<Row>) {
  const translate = useFileTranslate();
  const ctx = useColonnade();
  const { file, sheet, match } = upload;
  const sheets = file.sheets.filter(({ hidden }) => !hidden);
  // Text that is valid UTF-8 is hardly ever anything else.
  const encoding = file.encoding?.isMarked || file.encoding?.encoding === 'utf-8' ? undefined : file.encoding?.encoding;
  const targets = exportedHeaders(importable, ctx);
  const found = useMemo(() => {
    const top = sheet.rows.slice(0, SAMPLED_ROWS);
    return sheet.headers.flatMap((written, at) => {
      if (!written && !sheet.filled.has(at)) return [];
      const texts = new Set(top.map((row) => cellText(row[at]).trim()).filter(Boolean));
      const header = written || translator(importMessages)('fileColumnUnnamed', ctx, { position: at + 1 });
      return { at, header, samples: [...texts].slice(0, SAMPLES).map((text) => text.slice(0, SAMPLE_LENGTH)) };
    });
  }, [sheet, ctx]);
  const leftOut = found.filter(({ at }) => typeof match[at] !== 'string').map(({ header }) => header);
  const list = (headers: string[]) => ({ headers: new Intl.ListFormat(ctx.locale).format(headers) });

  return (
    <>
      {sheets.length > 1 && (
        <label className="colonnade-importer-line">
          {translate('importerSheet')}
          <select
            {...NO_FORM}
            className="colonnade-input"
            value={sheet.name}
            onChange={({ target }) => onSheet(target.value)}
          >
            {sheets.map(({ name }) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
      {encoding && (
        <label className="colonnade-importer-line">
          {translate('importerEncoding')}
          <select
            {...NO_FORM}
            className="colonnade-input"
            value={encoding}
            onChange={({ target }) => onEncoding(target.value)}
          >
            {[...new Set([...ENCODINGS, encoding])].map((name) => (
              <option key={name} value={name}>
                {encodingLabel(name, ctx.locale)}
              </option>
            ))}
          </select>
        </label>
      )}
      {sheet.doubt && (
        <span>
          {translator(importMessages)('fileEncodingUnclear', ctx, {
            encoding: sheet.doubt.encoding,
            text: sheet.doubt.sample,
          })}
        </span>
      )}
      <div className="colonnade-importer-scroller">
        <table className="colonnade-table colonnade-importer-mapping">
          <thead>
            <tr>
              <th scope="col" className="colonnade-table-cell">
                {translate('importerFileHeader')}
              </th>
              <th scope="col" className="colonnade-table-cell">
                {translate('importerTarget')}
              </th>
            </tr>
          </thead>
          <tbody>
            {found.map(({ at, header, samples }) => (
              <tr key={at}>
                <th scope="row" className="colonnade-table-cell">
                  <bdi>{header}</bdi>
                  <span className="colonnade-importer-samples">
                    {samples.map((text, place) => (
                      <bdi key={place}>{text}</bdi>
                    ))}
                  </span>
                </th>
                <td className="colonnade-table-cell">
                  <select
                    {...NO_FORM}

                    className="colonnade-input"
                    aria-label={translate('importerTargetOf', { header })}
                    value={importable.findIndex(({ id }) => id === match[at])}
                    onChange={({ target }) => onMap(at, importable[Number(target.value)]?.id ?? null)}
                  >
                    <option value={-1}>{translate('importerSkipColumn')}</option>
                    {targets.map((target, place) => (
                      <option key={place} value={place}>
                        {target}
                      </option>
                    ))}
                  </select>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <output className="colonnade-importer-notes">
        {missing.length > 0 ? (
          <span className="colonnade-problem">
            {translate('importerNeeded', list(missing.map((column) => formatHeader(column, ctx))))}
          </span>
        ) : (
          leftOut.length === found.length && (
            <span className="colonnade-problem">{translate('importerNoneMapped')}</span>
          )
        )}
        {leftOut.length > 0 && <span className="colonnade-muted">{translate('importerLeftOut', list(leftOut))}</span>}
      </output>
    </>
  );
}
