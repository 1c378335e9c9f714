/** Zooming and dragging. The browser itself scrolls by wheel, finger and arrow keys. */

export interface Zooming {
  /** About a point in the window, or else about the middle of the view. */
  zoom(factor: number, at?: { readonly x: number; readonly y: number }): void;
  refit(): void;
}

export const zoomStep = 1.25;
/** In pixels: a mouse that moves less than this while its button is down makes a click. */
const leastDrag = 4;

/** Gives the function that stops listening. */
export function listenForGestures(scroller: HTMLElement, { zoom, refit }: Zooming): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, passive: false };
  let drag: { x: number; y: number; hasMoved: boolean } | undefined;
  let pinch: { x: number; y: number; span: number } | undefined;

  // A pinch on a touchpad arrives as the wheel with Ctrl.
  const wheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(zoomStep ** -Math.max(-1, Math.min(1, event.deltaY / 24)), { x: event.clientX, y: event.clientY });
  };
  const key = (event: KeyboardEvent): void => {
    const factor = { "+": zoomStep, "=": zoomStep, "-": 1 / zoomStep, "0": 0 }[event.key];
    if (factor === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (factor === 0) refit();
    else zoom(factor);
  };
  const press = ({ pointerType, button, clientX, clientY, offsetX, offsetY, target }: PointerEvent): void => {
    const isOnScrollbar = target === scroller && (offsetX >= scroller.clientWidth || offsetY >= scroller.clientHeight);
    const starts = pointerType === "mouse" && button === 0 && !isOnScrollbar;
    drag = starts ? { x: clientX, y: clientY, hasMoved: false } : undefined;
  };
  const move = ({ buttons, clientX: x, clientY: y, pointerId }: PointerEvent): void => {
    if (!drag || buttons !== 1 || (!drag.hasMoved && Math.hypot(x - drag.x, y - drag.y) < leastDrag)) return;
    scroller.setPointerCapture(pointerId);
    scroller.scrollBy(drag.x - x, drag.y - y);
    drag = { x, y, hasMoved: true };
  };
  const click = (event: MouseEvent): void => {
    if (drag?.hasMoved) event.stopPropagation();
    drag = undefined;
  };
  const touch = (event: TouchEvent): void => {
    const [before, a, b] = [pinch, event.touches.item(0), event.touches.item(1)];
    const span = a && b ? Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) : 0;
    pinch = a && b && span > 0 ? { x: (a.clientX + b.clientX) / 2, y: (a.clientY + b.clientY) / 2, span } : undefined;
    if (pinch && event.cancelable) event.preventDefault();
    if (!pinch || !before || event.type !== "touchmove") return;
    scroller.scrollBy(before.x - pinch.x, before.y - pinch.y);
    zoom(pinch.span / before.span, pinch);
  };

  scroller.addEventListener("wheel", wheel, options);
  scroller.addEventListener("keydown", key, options);
  scroller.addEventListener("pointerdown", press, options);
  scroller.addEventListener("pointermove", move, options);
  scroller.addEventListener("click", click, { ...options, capture: true });
  for (const type of ["touchstart", "touchmove", "touchend", "touchcancel"] as const)
    scroller.addEventListener(type, touch, options);
  return () => listening.abort();
}
