let canvas: OffscreenCanvasRenderingContext2D | null | undefined;
let canvasFont = '';

/** Makes the function that measures text in a CSS font. With no font (on a server, in jsdom) it estimates. */
export function textMeasurer(font: string | undefined): (text: string) => number {
  if (font && canvas === undefined) {
    canvas = typeof OffscreenCanvas === 'undefined' ? null : new OffscreenCanvas(1, 1).getContext('2d');
  }
  const context = font && canvas;
  if (!context) return (text) => text.length * 8;
  return (text) => {
    if (canvasFont !== font) context.font = canvasFont = font;
    return context.measureText(text).width;
  };
}
