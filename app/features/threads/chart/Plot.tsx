import { type ReactElement, useEffect, useLayoutEffect, useRef } from "react";
import { painters } from "../../../page/panel/save/pen.ts";
import { useTheme } from "../../../page/styles/theme.ts";
import styles from "./chart.module.css";
import type { Spot } from "./keys.ts";
import { type Picture, paint, paintWith } from "./paint.ts";
import { rangeOf } from "./track.ts";

interface PlotProps {
  readonly picture: Picture;
  readonly selected: Spot | undefined;
}

/** The canvas, painted at most once a frame, with the selection laid over it so that moving that paints nothing. */
export function Plot({ picture, selected }: PlotProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme();
  // biome-ignore lint/correctness/useExhaustiveDependencies: painting reads the theme's colours from the page.
  useEffect(() => {
    const frame = requestAnimationFrame(() => canvas.current && picture.width > 0 && paint(canvas.current, picture));
    return () => cancelAnimationFrame(frame);
  }, [picture, theme]);
  useLayoutEffect(() => {
    if (canvas.current) painters.set(canvas.current, (pen) => paintWith(pen, picture));
  }, [picture]);
  const { rows, rowHeight, width } = picture;
  return (
    <>
      <canvas ref={canvas} style={{ width, height: rows.length * rowHeight }} />
      {selected && <Marker picture={picture} spot={selected} />}
    </>
  );
}

function Marker({ picture, spot }: { readonly picture: Picture; readonly spot: Spot }): ReactElement | undefined {
  const marker = useRef<HTMLDivElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: it is a change of row that can take the marker out of sight.
  useEffect(() => {
    marker.current?.scrollIntoView({ block: "nearest" });
  }, [spot.row]);
  const { rows, view, width, rowHeight } = picture;
  const { from, to } = rangeOf(rows[spot.row].track, spot.stretch);
  if (to < view.from || from > view.to) return undefined;
  const xOf = (at: number): number => Math.max(0, Math.min(1, (at - view.from) / (view.to - view.from))) * width;
  const box = { left: xOf(from), width: xOf(to) - xOf(from), top: spot.row * rowHeight, height: rowHeight };
  return <div ref={marker} data-unsaved className={styles.marker} style={box} />;
}
