import { type RefObject, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { listenForGestures, type Zooming } from "./gestures.ts";
import { overlap, type Size } from "./scene/figure.ts";
import type { Scene } from "./scene/scene.ts";
import { controlsSize, fittingScale, viewShowing, withinScales } from "./viewport.ts";

/** With its scroll bars, so that their coming and going changes nothing. Undefined until it has been measured. */
export function useSize(element: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ borderBoxSize }]) => {
      const [width, height] = [borderBoxSize[0].inlineSize, borderBoxSize[0].blockSize].map(Math.floor);
      if (width > 0 && height > 0) setSize({ width, height });
    });
    if (element.current) observer.observe(element.current, { box: "border-box" });
    return () => observer.disconnect();
  }, [element]);
  return size;
}

/** Until the student zooms, the scene is fitted to the view, at no more than the scale `most`. */
export function useViewport(
  scroller: RefObject<HTMLElement | null>,
  scene: Pick<Scene, "width" | "height" | "sights"> | undefined,
  size: Size | undefined,
  most: number,
): Zooming & { readonly scale: number } {
  const [chosen, choose] = useState<number>();
  const [fits, setFits] = useState(0);
  const occasion = `${size?.width} ${fits}`;
  const shown = useRef({ scale: most, occasion, hasFollowed: false });
  // The scale only falls from step to step, so that the picture does not pulse with the stack.
  const ceiling = shown.current.occasion === occasion ? shown.current.scale : most;
  const scale = chosen ?? (scene && size ? fittingScale(scene, size, ceiling) : most);

  // biome-ignore lint/correctness/useExhaustiveDependencies: zooming by hand must not pull the view back.
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || !scene) return;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = element;
    const [x, y, width, height] = [scrollLeft, scrollTop, clientWidth, clientHeight].map((length) => length / scale);
    const whole = viewShowing(scene.sights, { x, y, width, height });
    const [across, up] = [controlsSize.width / scale, controlsSize.height / scale];
    const corner = { x: whole.x + width - across, y: whole.y + height - up, width: across, height: up };
    const isCovered = scene.sights.slice(0, 1).some((sight) => overlap(sight, corner));
    const view = isCovered ? viewShowing(scene.sights, { ...whole, height: height - up }) : whole;
    const glides = shown.current.hasFollowed && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    element.scrollTo({ left: view.x * scale, top: view.y * scale, behavior: glides ? "smooth" : "instant" });
    shown.current.hasFollowed = true;
  }, [scene, fits]);

  useLayoutEffect(() => {
    Object.assign(shown.current, { scale, occasion });
  });

  const zooming = useMemo(
    (): Zooming => ({
      zoom(factor, at) {
        const element = scroller.current;
        const picture = element?.querySelector("svg");
        if (!element || !picture) return;
        const view = element.getBoundingClientRect();
        const { x, y } = at ?? { x: view.x + view.width / 2, y: view.y + view.height / 2 };
        const before = picture.getBoundingClientRect();
        flushSync(() => choose(withinScales(shown.current.scale * factor)));
        const after = picture.getBoundingClientRect();
        const growth = after.width / before.width;
        element.scrollBy(after.x + (x - before.x) * growth - x, after.y + (y - before.y) * growth - y);
      },
      refit() {
        choose(undefined);
        setFits((count) => count + 1);
      },
    }),
    [scroller],
  );
  useEffect(() => (scroller.current ? listenForGestures(scroller.current, zooming) : undefined), [scroller, zooming]);
  return { ...zooming, scale };
}
