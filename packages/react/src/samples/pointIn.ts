/** A point in an element, by shares of its size, in the coordinates of the top page. The test's own is a frame in it. */
export function pointIn(element: Element, across = 0.5, down = 0.5): { x: number; y: number } {
  const [box, frame] = [element.getBoundingClientRect(), frameElement!.getBoundingClientRect()];
  const zoom = frame.width / innerWidth;
  return { x: frame.x + (box.x + box.width * across) * zoom, y: frame.y + (box.y + box.height * down) * zoom };
}
