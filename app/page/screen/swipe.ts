/** xterm.js draws its own scrolling, and knows no fingers. This follows one, and lets a quick swipe glide on. */

/** In pixels. A shorter movement is a tap. */
const slack = 6;
/** The share of its speed that a glide keeps each millisecond, and the speed in pixels a millisecond at which it ends. */
const glide = { kept: 0.996, slowest: 0.05 };
/** A finger that has rested for so many milliseconds is lifted with no speed. */
const rest = 80;

interface Touch {
  readonly id: number;
  x: number;
  y: number;
  time: number;
  speed: number;
  hasMoved: boolean;
}

export function followSwipes(element: HTMLElement, scrollBy: (right: number, down: number) => void): void {
  let touch: Touch | undefined;
  let frame = 0;

  const glideOn = (speed: number, since: number): void => {
    frame = requestAnimationFrame((now) => {
      const elapsed = Math.max(0, now - since);
      scrollBy(0, speed * elapsed);
      if (Math.abs(speed) > glide.slowest) glideOn(speed * glide.kept ** elapsed, now);
    });
  };

  element.style.touchAction = "pinch-zoom";
  element.addEventListener("pointerdown", ({ pointerType, isPrimary, pointerId, clientX, clientY, timeStamp }) => {
    cancelAnimationFrame(frame);
    const isFinger = pointerType !== "mouse" && isPrimary;
    touch = isFinger
      ? { id: pointerId, x: clientX, y: clientY, time: timeStamp, speed: 0, hasMoved: false }
      : undefined;
  });
  element.addEventListener("pointermove", ({ pointerId, clientX, clientY, timeStamp }) => {
    if (pointerId !== touch?.id) return;
    const [right, down] = [touch.x - clientX, touch.y - clientY];
    if (!touch.hasMoved && Math.hypot(right, down) < slack) return;
    const speed = (touch.speed + down / Math.max(1, timeStamp - touch.time)) / 2;
    Object.assign(touch, { x: clientX, y: clientY, time: timeStamp, speed, hasMoved: true });
    scrollBy(right, down);
  });
  // Otherwise the browser makes a fling of its own, and spends the next tap on ending it.
  element.addEventListener("touchmove", (event) => touch && event.cancelable && event.preventDefault(), {
    passive: false,
  });
  element.addEventListener("pointerup", ({ pointerId, timeStamp }) => {
    if (pointerId === touch?.id && touch.hasMoved && timeStamp - touch.time < rest)
      glideOn(touch.speed, performance.now());
    touch = undefined;
  });
  // A key or a button that moves the view must not have to fight a glide.
  for (const name of ["keydown", "pointerdown"]) addEventListener(name, () => cancelAnimationFrame(frame), true);
}
