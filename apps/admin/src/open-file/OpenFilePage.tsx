import { useEffect, useRef, useState } from 'react';
import './open-file.css';
import { OpenedFile } from './OpenedFile.tsx';

export function OpenFilePage() {
  const [opened, setOpened] = useState<{ file: File; turn: number }>();
  const [isOver, setIsOver] = useState(false);
  const [isTooMany, setIsTooMany] = useState(false);
  const chooser = useRef<HTMLInputElement>(null);

  function open(files: FileList | null | undefined) {
    const file = files?.[0];
    if (!file) return;
    setIsTooMany(files.length > 1);
    setOpened((last) => ({ file, turn: (last?.turn ?? 0) + 1 }));
  }

  // The whole window takes the drop: on a near miss, the browser would leave the app to show the file.
  useEffect(() => {
    function onDrag(event: DragEvent) {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setIsOver(event.type === 'dragover');
      if (event.type === 'drop') open(event.dataTransfer.files);
    }
    const done = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { signal: done.signal });
    return () => done.abort();
  }, []);

  return (
    <>
      <p className="lead">
        Any CSV, Excel, OpenDocument or JSON file becomes a table. It is read in this browser, and never uploaded.
      </p>
      <div className="drop-zone colonnade" data-over={isOver || undefined} data-empty={!opened || undefined}>
        <span className="english">
          {opened ? <strong>{opened.file.name}</strong> : 'Drop a file anywhere on this page'}
          {isTooMany && ' is the first of the files. Only one opens at a time.'}
        </span>
        <button
          type="button"
          className="colonnade-button"
          data-look={opened ? undefined : 'primary'}
          onClick={() => chooser.current?.click()}
        >
          {opened ? 'Choose another file' : 'Choose a file'}
        </button>
        <input
          ref={chooser}
          type="file"
          hidden
          onChange={({ target }) => {
            open(target.files);
            // Or choosing the same file again, after mending it, would do nothing.
            target.value = '';
          }}
        />
      </div>
      {opened && <OpenedFile key={opened.turn} file={opened.file} />}
    </>
  );
}
