/** How much of a scene is in view, and which part. */
import { around, bottomOf, fontSizes, type Rectangle, rightOf, type Size } from "./scene/figure.ts";

/** In pixels: no text gets smaller than this. */
const smallestText = 9;
export const scales = { least: smallestText / fontSizes.small, most: 3 };
const breathingRoom = 12;
/** The corner of the view that its buttons cover. */
export const controlsSize: Size = { width: 124, height: 48 };

export const withinScales = (scale: number, most = scales.most): number =>
  Math.max(scales.least, Math.min(most, scale));

/** The scale that shows all of the scene, or else as much as can be read. */
export const fittingScale = (scene: Size, view: Size, most: number): number =>
  withinScales(Math.min(view.width / scene.width, view.height / scene.height), most);

/** Moves the view as little as it takes to show the first sight, and as many of the others as fit in with it. */
export function viewShowing(sights: readonly Rectangle[], view: Rectangle): Rectangle {
  const padded = sights.map(({ x, y, width, height }) => ({
    x: x - breathingRoom,
    y: y - 2 * breathingRoom,
    width: width + 2 * breathingRoom,
    height: height + 3 * breathingRoom,
  }));
  if (padded.length === 0) return view;
  const wanted = padded.reduce((shown, sight) => {
    const both = around(shown, sight);
    return both.width <= view.width && both.height <= view.height ? both : shown;
  });
  return {
    ...view,
    x: Math.max(0, Math.min(wanted.x, Math.max(view.x, rightOf(wanted) - view.width))),
    y: Math.max(0, Math.min(wanted.y, Math.max(view.y, bottomOf(wanted) - view.height))),
  };
}
