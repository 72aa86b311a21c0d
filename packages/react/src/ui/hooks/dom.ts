// A table may be in a shadow root, or portalled into another window. So nothing here reads the global `document` or
// `window`, or tests with `instanceof`, which fails for another window's objects.

/** Our own elements are all HTML, and an SVG one has what we ask of an event's target. */
export const isElement = (target: unknown): target is HTMLElement =>
  typeof target === 'object' && target !== null && 'nodeType' in target && target.nodeType === 1;

export const windowOf = (element: Element) => element.ownerDocument.defaultView!;

/** The document or shadow root that holds an element. One that is not in a page has neither's members. */
export const rootOf = (element: Element) => element.getRootNode() as Partial<DocumentOrShadowRoot>;

/** What has the focus, as seen from an element. */
export const focusedNear = (element: Element) => rootOf(element).activeElement ?? null;

export const hasFocus = (element: Element | null | undefined) => !!element?.contains(focusedNear(element));

/** Whether a blur is only the whole window's. The element then keeps the focus. */
export const keepsFocus = ({ target }: { target: Element }) => focusedNear(target) === target;

export const hasSelectedText = (element: Element) => element.ownerDocument.getSelection()?.type === 'Range';

/** How many pixels on the screen one of an element's own takes, as under a `scale()`. */
export function scaleOf(element: HTMLElement): number {
  const { width } = element.getBoundingClientRect();
  return Math.abs(width - element.offsetWidth) > 1 && width > 0 ? width / element.offsetWidth : 1;
}

/** Calls back when one of these changes its size, where the browser can tell. Returns the way to stop. */
export function watchSizes(elements: readonly Element[], onResize: () => void): () => void {
  const Observer: typeof ResizeObserver | undefined = elements[0] && windowOf(elements[0]).ResizeObserver;
  const observer = Observer && new Observer(onResize);
  for (const element of elements) observer?.observe(element);
  return () => observer?.disconnect();
}

export function directionOf(element: Element): 'ltr' | 'rtl' {
  return getComputedStyle(element).direction === 'rtl' ? 'rtl' : 'ltr';
}

/** For a control of the table's own: a form around the table neither resets nor submits it. */
export const NO_FORM = { form: '' };

export const WIDGET =
  ':is(a[href], button, input, select, textarea, summary, [tabindex], [contenteditable]):not(:disabled)';
const PRESSABLE = 'a, button, summary, [role=button], [role=switch], [role=checkbox], input[type=checkbox]';

/** The controls inside a cell. */
export const widgetsIn = (cell: HTMLElement) => [...cell.querySelectorAll<HTMLElement>(WIDGET)];

/** Whether an element has no use of its own for the arrow keys. */
export const isPressable = (element: Element) =>
  element.matches(`${PRESSABLE}, .colonnade-checkbox`) && !element.matches('[role=combobox]');

/** Whether a pointer event was on a control inside the cell, and not on the cell as such. */
export function isOnWidget(cell: HTMLElement, target: EventTarget): boolean {
  return isElement(target) && target.closest(`label, ${WIDGET}`) !== cell;
}
