import type { Edit, LongWork } from '../steps.ts';
import { paintedFrame } from './timeAction.ts';
import { pause, timeLongWork } from './timeLongWork.ts';

/** Types a new amount into the first row of an editable grid, and times Enter until the frame that shows it. */
export async function timeEdit(): Promise<Edit> {
  const find = () =>
    document.querySelector<HTMLElement>('[aria-rowindex="2"] > [aria-readonly=false]:nth-last-child(2)');
  for (let turn = 0; !find() && turn < 200; turn++) await pause(50);
  const cell = find();
  if (!cell) throw new Error('The grid did not become editable.');
  const enter = () =>
    document.activeElement?.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, cancelable: true }),
    );
  cell.focus();
  await pause(100);
  enter();
  document.querySelector('textarea')?.select();
  document.execCommand('insertText', false, '4321.5');
  await pause(100);

  const start = performance.now();
  enter();
  for (let frames = 1; frames < 600; frames++) {
    if (await paintedFrame(() => cell.textContent === '$4,321.50')) return { frames, ms: performance.now() - start };
  }
  throw new Error(`The edited cell shows "${cell.textContent}".`);
}

/** Pastes 10,000 cells (or as many as fit) into an editable grid, and times that until they are saved. */
export async function timePaste(): Promise<LongWork> {
  await pause(2000);
  const cell = document.querySelector<HTMLElement>('[aria-rowindex="2"] > [aria-colindex="4"]')!;
  cell.focus();
  const clipboardData = new DataTransfer();
  clipboardData.setData(
    'text/plain',
    Array.from({ length: 2500 }, (_, at) => `${at + 7000}\t${at}\tA${at}\tB${at}`).join('\r\n'),
  );
  return timeLongWork(async () => {
    cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    // Once saved, the row may no longer match the search, and leave the grid.
    const isDraft = () => cell.isConnected && cell.hasAttribute('data-edited');
    for (let turn = 0; cell.textContent !== '7,000' || isDraft(); turn++) {
      if (turn > 3000) throw new Error(`The pasted cell shows "${cell.textContent}".`);
      await pause(10);
    }
  });
}
