import { errorMessage } from '@colonnade/columns/internal';
import { importableColumns } from '@colonnade/files/internal';
import { useRef, useState, type DragEvent, type ReactNode } from 'react';
import { Button, Failure, Icon, useBrowserLayoutEffect, useColonnade, useEvent } from '../../../ui';
import { Modal } from '../../../ui/popups/Modal';
import { Confirmation } from '../../../ui/popups/Modal';
import { useTranslate } from '../../../ui/provider/laterTranslate';
import { useLeaveWarning } from '../editing/useLeaveWarning';
import { ColumnStep } from './ColumnStep';
import { FileStep } from './FileStep';
import type { ImportDialogProps } from './ImportDialog';
import { ReviewStep } from './ReviewStep';
import { useFileTranslate } from './useFileTranslate';
import { useReview } from './useReview';
import { useUpload } from './useUpload';

type Step = 'file' | 'columns' | 'review';

/** The import dialog itself: a file, its columns, then its rows. */
export function ImportSteps<Row>({ label, columns, include, exclude, onImport, onClose }: ImportDialogProps<Row>) {
  const translate = useTranslate();
  const translateFile = useFileTranslate();
  const setup = { columns, options: { ...useColonnade(), include, exclude } };
  const importable = importableColumns(columns, setup.options);
  const [step, setStep] = useState<Step>('file');
  const [isSaving, setIsSaving] = useState(false);
  const [asking, setAsking] = useState<{ act: () => void }>();
  const { upload, isReading, read, setProblem, ...file } = useUpload(setup);
  const { review, isFresh, ...checks } = useReview(setup, upload, step === 'review');
  const hasMends = !!upload?.mends.size;
  useLeaveWarning(() => hasMends || isSaving, translate('leaveWarning'));
  const finish = useEvent(onClose);

  const body = useRef<HTMLDivElement>(null);
  useBrowserLayoutEffect(() => {
    const start = step === 'file' ? body.current?.querySelector('button') : body.current;
    start?.focus();
  }, [step]);

  /** Asks first, where `act` would lose the user's mends. */
  function risk(act: () => void): void {
    if (isSaving) return;
    if (hasMends) setAsking({ act });
    else act();
  }

  function take([first, ...others]: File[]): void {
    if (others.length > 0) setProblem(translateFile('importerOneFile'));
    else if (first) risk(() => void read(first.name, first).then((isRead) => isRead && setStep('columns')));
  }

  function go(next: Step): void {
    setProblem();
    setStep(next);
  }

  async function save(rows: Row[]): Promise<void> {
    setIsSaving(true);
    setProblem();
    try {
      // A copy, since a retry must send the same rows whatever was done to the array.
      await onImport([...rows]);
      finish();
    } catch (error) {
      setProblem(translateFile('importerFailed', { message: errorMessage(error) || translate('actionFailedUnknown') }));
    }
    setIsSaving(false);
  }

  const missing = importable.filter(({ id, required }) => required && !upload?.match.includes(id));
  const isMapped = missing.length === 0 && !!upload?.match.some((id) => typeof id === 'string');
  const rows = review?.rows ?? [];
  const problem = file.problem ?? checks.problem;
  const isChecking = step === 'review' && !isFresh && problem === undefined;
  const work = isReading
    ? translate('loading')
    : isSaving
      ? translate('saving')
      : isChecking && translateFile('importerChecking');

  // A button that is off stays focusable. The second click of a pair would land on the next step's button.
  const button = (text: string, isOn: boolean, act: () => void, look?: 'primary') => (
    <Button
      look={look}
      disabled={!isOn || isSaving}
      onClick={({ detail }) => !(detail > 1 && step === 'review') && act()}
    >
      {text}
    </Button>
  );
  const footer = (
    <>
      <span className="colonnade-importer-work" aria-live="polite">
        {work && <Icon name="spinner" />}
        {work}
      </span>
      {button(translate('cancel'), true, () => risk(onClose))}
      {step !== 'file' && button(translateFile('importerBack'), true, () => go(step === 'review' ? 'columns' : 'file'))}
      {step === 'file' && upload && button(translateFile('importerNext'), !isReading, () => go('columns'))}
      {step === 'columns' &&
        button(translateFile('importerNext'), isMapped && !isReading, () => go('review'), 'primary')}
      {step === 'review' &&
        button(
          review ? translateFile('importerConfirm', { count: rows.length }) : translate('importButton'),
          isFresh && !isReading && rows.length > 0,
          () => void save(rows),
          'primary',
        )}
    </>
  );

  const title = label ? translateFile('importerTitle', { label }) : translate('importButton');
  return (
    <>
      <ImportFrame
        title={title}
        description={upload?.name}
        step={step}
        onLeave={() => risk(onClose)}
        onDrop={take}
        footer={footer}
      >
        <div ref={body} className="colonnade-importer-body" tabIndex={-1}>
          {step === 'file' && (
            <FileStep
              label={label ?? title}
              importable={importable}
              onFile={(chosen) => take([chosen])}
              onError={(error) => setProblem(errorMessage(error))}
            />
          )}
          {step === 'columns' && upload && (
            <ColumnStep
              upload={upload}
              importable={importable}
              missing={missing}
              onSheet={(name) => risk(() => void read(upload.name, upload.blob, { file: upload.file, sheet: name }))}
              onEncoding={(encoding) => risk(() => void read(upload.name, upload.blob, { encoding }))}
              onMap={file.map}
            />
          )}
          {step === 'review' && upload && review && (
            <ReviewStep
              importable={importable}
              review={review}
              doubts={checks.doubts}
              mends={upload.mends}
              isLocked={isSaving}
              onChoose={checks.choose}
              onMend={file.mend}
            />
          )}
        </div>
        {problem !== undefined && <Failure text={problem} />}
      </ImportFrame>
      {asking && (
        <div className="colonnade-importer-host">
          <Confirmation
            label={translate('discard')}
            question={translateFile('importerDiscardQuestion')}
            destructive
            onConfirm={asking.act}
            onClose={() => setAsking(undefined)}
          />
        </div>
      )}
    </>
  );
}

interface ImportFrameProps {
  title: string;
  description: string | undefined;
  step: string;
  /** Called on Escape. The dialog stays open for as long as it is rendered. */
  onLeave: () => void;
  onDrop: (files: File[]) => void;
  footer: ReactNode;
  children: ReactNode;
}

/** The import's modal. It takes dropped files anywhere, since one that missed would replace the page. */
function ImportFrame({ title, description, step, onLeave, onDrop, footer, children }: ImportFrameProps) {
  const [isOver, setIsOver] = useState(false);
  const [openings, setOpenings] = useState(0);

  const onDrag = (event: DragEvent) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setIsOver(event.type === 'dragover');
    if (event.type === 'drop') onDrop([...event.dataTransfer.files]);
  };

  return (
    <div
      className="colonnade-importer-host"
      role="presentation"
      data-step={step}
      data-over={isOver ? '' : undefined}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      <Modal
        key={openings}
        className="colonnade-importer"
        title={title}
        description={description}
        footer={() => footer}
        onEscape={onLeave}
        // A phone's Back has closed it already, so it opens again in case the user stays.
        onClose={() => {
          setOpenings(openings + 1);
          onLeave();
        }}
      >
        {children}
      </Modal>
    </div>
  );
}
