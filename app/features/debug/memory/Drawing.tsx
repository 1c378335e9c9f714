import { type MouseEvent, type ReactElement, type ReactNode, useEffect, useMemo, useRef } from "react";
import type { Picture } from "../../../../runtime/debug/picture/model.ts";
import styles from "./drawing.module.css";
import { PictureSvg } from "./PictureSvg.tsx";
import { type Scene, type SceneOptions, sceneOf } from "./scene/scene.ts";
import { useSize, useViewport } from "./use-viewport.ts";
import { ViewControls } from "./ViewControls.tsx";
import { controlsSize, scales } from "./viewport.ts";
import { describePicture } from "./words.ts";

interface DrawingProps extends Pick<SceneOptions, "focus" | "showsBytes" | "address" | "markedSize"> {
  readonly picture: Picture;
  /** How far a small picture may be enlarged to fill the view. */
  readonly largestScale?: number;
  readonly selected?: string;
  readonly onSelect?: (key: string | undefined) => void;
  readonly onUnfold?: (foldKey: string) => void;
  /** More controls. */
  readonly children?: ReactNode;
}

/** A narrower view is panned: wrapping everything for it would make the picture hard to follow. */
const leastRoom = 460;

/** A picture of memory in a view that can be zoomed and panned. The list of variables does its clicks by keyboard. */
export function Drawing(props: DrawingProps): ReactElement {
  const {
    picture,
    focus,
    showsBytes,
    address,
    markedSize,
    largestScale = 1.15,
    selected,
    onSelect,
    onUnfold,
    children,
  } = props;
  const scroller = useRef<HTMLElement>(null);
  const size = useSize(scroller);
  const room = size && Math.max(leastRoom, Math.floor(size.width / (size.width > 900 ? 1.2 : scales.least)) - 16);
  const earlier = useRef<Scene>(undefined);
  const scene = useMemo(
    () =>
      room ? sceneOf(picture, { room, focus, showsBytes, address, markedSize, earlier: earlier.current }) : undefined,
    [picture, room, focus, showsBytes, address, markedSize],
  );
  useEffect(() => {
    earlier.current = scene;
  }, [scene]);
  const viewport = useViewport(scroller, scene, size, largestScale);
  const { scale } = viewport;
  const sentences = useMemo(() => describePicture(picture), [picture]);

  const click = ({ target }: MouseEvent): void => {
    const { key, fold } = (target as Element).closest<SVGElement>("[data-key], [data-fold]")?.dataset ?? {};
    if (fold) onUnfold?.(fold);
    else onSelect?.(key === selected ? undefined : key);
  };

  // What lies under the controls can be scrolled out from under them.
  const reachesControls = scene && size && scene.width * scale > size.width - controlsSize.width;

  return (
    <>
      <div className={styles.drawing}>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard pans and zooms it. */}
        <section ref={scroller} aria-label="Picture of memory" tabIndex={0} className={styles.scroller}>
          {scene && (
            <PictureSvg
              scene={scene}
              scale={scale}
              selected={selected}
              className={reachesControls ? styles.aboveControls : undefined}
              onClick={click}
            />
          )}
          <ul className="visually-hidden">
            {sentences.map((sentence) => (
              <li key={sentence}>{sentence}</li>
            ))}
          </ul>
        </section>
        <ViewControls name="memory" scroller={scroller} viewport={viewport}>
          {children}
        </ViewControls>
      </div>
      {picture.unwrittenOutput && (
        <p
          className={styles.unwritten}
          title="The library writes it when the line ends or the buffer is full, at fflush, before it reads input, or when the program ends."
        >
          <span>Not printed yet, in the buffer of stdout</span> <code>{picture.unwrittenOutput}</code>
        </p>
      )}
    </>
  );
}
