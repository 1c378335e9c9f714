import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  useId,
  useMemo,
  useRef,
  useState,
} from "react";
import { ZoomButtons } from "../../../page/panel/picture-controls.tsx";
import { SavePicture } from "../../../page/panel/save/SavePicture.tsx";
import { useWidth } from "../../../page/ui/use-width.ts";
import { formatTick } from "../format.ts";
import styles from "./chart.module.css";
import { type Spot, spotAfterKey } from "./keys.ts";
import { Plot } from "./Plot.tsx";
import type { Picture } from "./paint.ts";
import { around, type Extent, type Range, showing, ticksIn, zoomed } from "./range.ts";
import { busyStretchNear, type Row, rangeOf } from "./track.ts";
import { type ChangeView, useGestures } from "./use-gestures.ts";

/** What a chart shows: a row for each thread, along an axis of time or of iterations. */
export interface ChartContent {
  readonly rows: readonly Row[];
  readonly extent: Extent;
  readonly axisTitle: string;
  readonly labelsOf: Picture["labelsOf"];
  readonly describe: (spot: Spot) => string;
}

interface LaneChartProps {
  readonly title: string;
  readonly content: ChartContent;
  readonly legend?: ReactNode;
  readonly view: Range;
  readonly changeView: ChangeView;
  /** For a click, or Enter. */
  readonly onChoose: (spot: Spot) => void;
}

const pixelsPerTick = 84;
/** A pointer this many pixels from a stretch still means it. */
const pointerSlack = 3;
const zoomKeys: Readonly<Record<string, number | undefined>> = { "+": 2, "=": 2, "-": 1 / 2, "0": 0 };

const rowHeightFor = (count: number): number => Math.max(13, Math.min(26, Math.floor(176 / count)));

export function LaneChart({ title, content, legend, view, changeView, onChoose }: LaneChartProps): ReactElement {
  const { rows, extent, labelsOf, describe } = content;
  const id = useId();
  const whole = useRef<HTMLDivElement>(null);
  const plot = useRef<HTMLDivElement>(null);
  const width = useWidth(plot);
  const [selected, setSelected] = useState<Spot>();
  const [hovered, setHovered] = useState<Spot>();
  const gestures = useGestures(plot, extent, changeView);
  const rowHeight = rowHeightFor(rows.length);
  const ticks = useMemo(() => ticksIn(view, width / pixelsPerTick), [view, width]);
  const picture = useMemo(
    () => ({ rows, view, width, rowHeight, gridLines: ticks.values, labelsOf }),
    [rows, view, width, rowHeight, ticks, labelsOf],
  );

  const rangeAt = ({ row, stretch }: Spot): Range => rangeOf(rows[row].track, stretch);
  const zoom = (factor: number): void => {
    const { from, to } = selected ? rangeAt(selected) : view;
    const anchor = ((from + to) / 2 - view.from) / (view.to - view.from);
    changeView(() => zoomed(view, factor, anchor >= 0 && anchor <= 1 ? anchor : 0.5, extent));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const factor = zoomKeys[event.key];
    const next = spotAfterKey(event.key, rows, selected, view);
    if (factor !== undefined) zoom(factor);
    else if (event.key === "Enter" && selected) onChoose(selected);
    else if (next) {
      setSelected(next);
      setHovered(undefined);
      changeView(() => showing(view, rangeAt(next), extent));
    } else return;
    event.preventDefault();
  };
  const onClick = (event: MouseEvent): void => {
    if (gestures.wasDragged()) return;
    const spot = spotUnder(event, picture);
    setSelected(spot);
    if (spot) onChoose(spot);
  };
  const shown = hovered ?? selected;
  const isWhole = view.to - view.from >= extent.length;

  return (
    <div ref={whole}>
      {legend}
      <figure aria-label={title} className={styles.chart}>
        <div aria-hidden className={styles.axis}>
          <span>{content.axisTitle}</span>
          <div>
            {ticks.values.map((value) => (
              <span key={value} style={{ left: `${(100 * (value - view.from)) / (view.to - view.from)}%` }}>
                {view.to - value > ticks.step / 3 ? formatTick(value, ticks.step) : ""}
              </span>
            ))}
          </div>
        </div>
        <div aria-hidden className={styles.names} style={{ lineHeight: `${rowHeight}px` }}>
          {rows.map(({ name }) => (
            <div key={name}>{name}</div>
          ))}
        </div>
        <div
          ref={plot}
          role="application"
          aria-label={title}
          aria-describedby={id}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move through the picture.
          tabIndex={0}
          className={styles.plot}
          onKeyDown={onKeyDown}
          onClick={onClick}
          onDoubleClick={() => selected && changeView(() => around(rangeAt(selected), extent))}
          onPointerDown={gestures.onPointerDown}
          onPointerMove={(event) => {
            gestures.onPointerMove(event);
            setHovered(spotUnder(event, picture));
          }}
          onPointerLeave={() => setHovered(undefined)}
        >
          <Plot picture={picture} selected={selected} />
        </div>
        <figcaption data-unsaved className={styles.caption}>
          <p id={id} aria-live={hovered ? "off" : "polite"} className={shown ? styles.detail : undefined}>
            {shown ? describe(shown) : "Click a bar, or use the arrow keys and Enter. Zoom with + and −, drag to move."}
          </p>
          <ZoomButtons isWhole={isWhole} zoom={zoom} />
          <SavePicture
            name="threads"
            heading={title}
            picture={() => whole.current}
            zoom={isWhole ? undefined : { showAll: () => zoom(0), restore: () => changeView(() => view) }}
          />
        </figcaption>
      </figure>
    </div>
  );
}

function spotUnder(event: MouseEvent, { rows, view, width, rowHeight }: Picture): Spot | undefined {
  const { left, top } = event.currentTarget.getBoundingClientRect();
  const row = Math.floor((event.clientY - top) / rowHeight);
  if (row < 0 || row >= rows.length) return undefined;
  const grain = (view.to - view.from) / width;
  const position = view.from + (event.clientX - left) * grain;
  const stretch = busyStretchNear(rows[row].track, position);
  if (stretch === undefined) return undefined;
  const { from, to } = rangeOf(rows[row].track, stretch);
  return Math.max(from - position, position - to) <= pointerSlack * grain ? { row, stretch } : undefined;
}
