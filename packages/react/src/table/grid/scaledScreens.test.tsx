import { render } from '@testing-library/react';
import { DataTable } from 'colonnade';
import { columnsFor } from 'colonnade/columns';
import { describe, expect, it } from 'vitest';
import { page } from 'vitest/browser';
import { nextFrames, rowsInView } from '../../samples/onScreen';

const columns = [columnsFor().text('name')];
const rows = Array.from({ length: 7 }, (_, id) => ({ id, name: `Row ${id}` }));

/** How many red lines cross the middle of a picture of the element. */
async function linesAcross(element) {
  const picture = new Image();
  picture.src = `data:image/png;base64,${await page.screenshot({ element, save: false })}`;
  await picture.decode();
  const canvas = new OffscreenCanvas(picture.width, picture.height).getContext('2d');
  canvas.drawImage(picture, 0, 0);
  const { data } = canvas.getImageData(picture.width >> 1, 0, 1, picture.height);
  const isRed = Array.from({ length: picture.height }, (_, y) => data[4 * y] - data[4 * y + 1] > 40);
  return isRed.filter((red, y) => red && !isRed[y - 1]).length;
}

// `zoom` rounds borders to whole pixels as a screen's scale does, which an emulated scale does not.
describe.each([
  [1.1, 37],
  [1.25, 40],
  [1.5, 37],
  [1.5, 40],
])('at a scale of %f, rows of %i pixels', (zoom, height) => {
  it.each(['pages', 'scroll'])('keep their height and their lines with paging="%s"', async (paging) => {
    const style = {
      zoom,
      width: 240,
      maxHeight: 480,
      '--colonnade-border': 'red',
      '--colonnade-row-height': `${height}px`,
    };
    render(<DataTable label="Rows" {...{ columns, rows, paging, style }} />);
    await nextFrames();
    expect(rowsInView()[1].getBoundingClientRect().height / zoom).toBeCloseTo(height, 1);
    // The frame's two, the header's, and those between the rows.
    expect(await linesAcross(page.getByRole('grid').element())).toBe(3 + rows.length - 1);
  });
});
