import { useState, type DragEvent, type KeyboardEvent, type ReactNode } from 'react';
import { Modal } from '../../../ui/popups/Modal';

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
export function ImportFrame({ title, description, step, onLeave, onDrop, footer, children }: ImportFrameProps) {
  const [isOver, setIsOver] = useState(false);
  const [openings, setOpenings] = useState(0);

  // Once the key has become a request to close, a browser does not always let it be refused.
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    onLeave();
  }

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
      onKeyDown={onKeyDown}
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
