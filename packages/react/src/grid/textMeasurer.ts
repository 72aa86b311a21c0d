let canvas: OffscreenCanvasRenderingContext2D | null | undefined;

/** Makes the function that measures text in a CSS font. With no font (on a server, in jsdom) it estimates. */
export function textMeasurer(font: string | undefined): (text: string) => number {
  if (font && canvas === undefined) {
    canvas = typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(1, 1).getContext('2d');
  }
  const context = font && canvas;
  if (!context) return (text) => text.length * 8;
  return (text) => {
    if (context.font !== font) context.font = font;
    // Cells use tabular figures, which a canvas cannot; each of those is as wide as a zero.
    return context.measureText(text.replace(/\d/g, '0')).width;
  };
}
