import { type CSSProperties, type ReactElement, useLayoutEffect, useMemo, useRef, useState } from "react";
import { formatNumber } from "../../../../runtime/observe/words.ts";
import { ZoomButtons } from "../../../page/panel/picture-controls.tsx";
import { SavePicture } from "../../../page/panel/save/SavePicture.tsx";
import { useWidth } from "../../../page/ui/use-width.ts";
import { cssColour } from "../colours.ts";
import { type Colouring, describeElement, noKey } from "./colourings.ts";
import styles from "./grid.module.css";
import { type Boundaries, boundariesOf, type Picture, paint } from "./paint.ts";
import { sampleArea } from "./samples.ts";
import { type Area, type Cell, clamp, type Elements, type Sheet, wholeOf } from "./sheet.ts";
import { type GridView, useGridGestures, zoomView } from "./use-grid-gestures.ts";

export interface GridProps extends Pick<Elements, "name" | "topology" | "unit"> {
  readonly sheet: Sheet;
  readonly colouring: Colouring;
}

const tallest = 320;
const rowHeights = { least: 14, most: 40 };

export function GridPicture({ name, sheet, colouring, topology, unit }: GridProps): ReactElement {
  const [view, setView] = useState<GridView>({ area: wholeOf(sheet), cursor: undefined });
  const { area, cursor } = view;
  const whole = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const width = useWidth(canvas);
  const height = Math.min(sheet.rows * clamp(width / sheet.columns, rowHeights.least, rowHeights.most), tallest, width);
  const samples = useMemo(() => sampleArea(sheet, area, colouring), [sheet, area, colouring]);
  const picture = useMemo((): Picture => {
    const largest = samples.distinctKeys.at(-1) ?? 1;
    return {
      samples,
      width,
      height,
      labelOf: colouring.labelOf,
      colourOf: (key) => colouring.colourOf(key, largest, topology),
    };
  }, [samples, width, height, colouring, topology]);
  const boundaries = useMemo(() => boundariesOf(picture), [picture]);

  useLayoutEffect(() => {
    if (canvas.current) paint(canvas.current, picture, boundaries);
  }, [picture, boundaries]);

  const isWhole = area.rows === sheet.rows && area.columns === sheet.columns;
  const zoom = (factor: number): void =>
    setView(factor === 0 ? { cursor, area: wholeOf(sheet) } : zoomView(view, 1 / factor, sheet));
  const facts = cursor && sheet.factsAt(cursor);
  return (
    <div ref={whole} className={styles.picture}>
      <div className={styles.range}>
        <span>
          Rows {spanOf(area.row, area.rows)}, columns {spanOf(area.column, area.columns)}
          {samples.keys.length < area.rows * area.columns && ", sampled"}
        </span>
        <ZoomButtons isWhole={isWhole} zoom={zoom} />
        <SavePicture
          name="placement"
          heading={`${name}: ${colouring.title}`}
          picture={() => whole.current}
          zoom={isWhole ? undefined : { showAll: () => zoom(0), restore: () => setView(view) }}
        />
      </div>
      <div
        role="application"
        aria-label={`Grid of ${name}: ${colouring.title}. The arrow keys move, and plus and minus zoom.`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it has keys of its own.
        tabIndex={0}
        className={styles.surface}
        style={{ touchAction: isWhole ? "auto" : "none" }}
        {...useGridGestures(view, sheet, setView)}
      >
        <canvas ref={canvas} style={{ height }} />
        {cursor && <span data-unsaved className={styles.cursor} style={placeOfCursor(cursor, area)} />}
      </div>
      <p data-unsaved role="status" className={styles.details}>
        {facts ? (
          <>
            <code>{sheet.nameAt(cursor)}</code>: {describeElement(facts)}.
          </>
        ) : (
          "Point at an element for its details. Double-click to zoom in."
        )}
      </p>
      <Legend picture={picture} colouring={colouring} boundaries={boundaries} unit={unit} />
    </div>
  );
}

const spanOf = (first: number, count: number): string =>
  count === 1 ? formatNumber(first) : `${formatNumber(first)}–${formatNumber(first + count - 1)}`;

const placeOfCursor = ({ row, column }: Cell, area: Area): CSSProperties => ({
  top: `${(100 * (row - area.row)) / area.rows}%`,
  left: `${(100 * (column - area.column)) / area.columns}%`,
  width: `${100 / area.columns}%`,
  height: `${100 / area.rows}%`,
});

interface LegendProps extends Pick<Elements, "unit"> {
  readonly picture: Picture;
  readonly colouring: Colouring;
  readonly boundaries: Boundaries;
}

const mostKeysInWords = 9;

function Legend({ picture: { samples, colourOf }, colouring, boundaries, unit }: LegendProps): ReactElement {
  const all = samples.distinctKeys.filter((key) => key !== noKey);
  const keys = colouring.isAmount ? all.filter((_, index) => index === 0 || index === all.length - 1) : all;
  const hidden = [!boundaries.pages && `${unit}s`, !boundaries.lines && "cache lines"].filter(Boolean);
  return (
    <ul aria-label="Legend" className={styles.legend}>
      {keys.map((key) => (
        <li key={key}>
          <span className={styles.swatch} style={{ background: cssColour(colourOf(key)) }} />
          {keys.length > mostKeysInWords ? colouring.labelOf(key) : colouring.describe(key)}
        </li>
      ))}
      {samples.distinctKeys.includes(noKey) && (
        <li>
          <span className={styles.swatch} />
          {colouring.blank}
        </li>
      )}
      {boundaries.pages && (
        <li>
          <span className={styles.pageEdge} />
          {unit}
        </li>
      )}
      {boundaries.lines && (
        <li>
          <span className={styles.lineEdge} />
          cache line
        </li>
      )}
      {hidden.length > 0 && <li data-unsaved>Zoom in to see {hidden.join(" and ")}.</li>}
    </ul>
  );
}
