import type { CSSProperties, ReactElement } from "react";
import { useDebug } from "../features/debug/debug-store.ts";
import { type Area, noPanel } from "../page/store/layout-slice.ts";
import { useStore } from "../page/store/store.ts";
import { classNames } from "../page/ui/class-names.ts";
import { useMedia } from "../page/ui/use-media.ts";
import { areas, type LayoutProps } from "./areas.tsx";
import styles from "./Workspace.module.css";

const everyArea: readonly Area[] = ["lesson", "code", "explain", "terminal"];

interface Arrangement {
  readonly visible: readonly Area[];
  readonly style?: CSSProperties;
}

const twoColumns: CSSProperties = { gridTemplateColumns: "repeat(2, minmax(0, 1fr))" };

const rows = (first: number, second: number): CSSProperties => ({
  gridTemplateRows: `minmax(0, ${first}fr) minmax(0, ${second}fr)`,
});

/** Where there is room, the code stays in sight with its output, its lesson, or the memory of a step. */
function useArrangement(shown: Area, { hasLesson, hasReport }: LayoutProps): Arrangement {
  const isDebugging = useDebug(({ view }) => view !== undefined);
  // An exercise's report needs a phone's whole height. A prediction needs the code in sight.
  const needsCode = useStore(({ assignment, panel }) => !assignment || panel === noPanel);
  const isWide = useMedia("(min-width: 40rem)");
  const isTall = useMedia("(min-height: 30rem)");
  const isVeryTall = useMedia("(min-height: 44rem)");
  const isTouch = useMedia("(pointer: coarse)");
  if (shown === "terminal" && isTall) return { visible: ["code", shown], style: hasReport ? rows(1, 2) : rows(6, 5) };
  if (isDebugging && (shown === "code" || shown === "explain")) {
    if (isWide && isTall) return { visible: ["code", "explain"], style: twoColumns };
    if (isVeryTall && shown === "explain") return { visible: ["code", shown], style: rows(1, isTouch ? 4 : 2) };
  }
  if (hasLesson && (shown === "code" || shown === "lesson")) {
    if (isWide) return { visible: ["lesson", "code"], style: twoColumns };
    if (isVeryTall && shown === "lesson" && needsCode) return { visible: [shown, "code"], style: rows(6, 5) };
  }
  return { visible: [shown] };
}

/** For phones, narrow frames and high zoom. The editor and the terminal stay mounted, and so keep their state. */
export function OneAtATime(props: LayoutProps): ReactElement {
  const areaOrder = everyArea.filter((area) => props.hasLesson || area !== "lesson");
  const shown = useStore((state) => state.area);
  const showArea = useStore((state) => state.showArea);
  const isExercise = useStore((state) => state.assignment !== undefined);
  const { visible, style } = useArrangement(shown, props);
  return (
    <>
      <main
        className={classNames(styles.main, styles.stack)}
        style={style}
        data-stacked={visible.length > 1 && style !== twoColumns}
        data-shown={shown}
      >
        {areaOrder.map((area) => (
          // Code that gets the focus takes the whole page, since a phone's keyboard is about to take half of it.
          <div
            key={area}
            hidden={!visible.includes(area)}
            data-aside={area !== shown}
            onFocusCapture={() => showArea(area)}
          >
            {(visible.includes(area) || area !== "explain") && areas[area].content}
          </div>
        ))}
      </main>
      <nav aria-label="Parts of the page" className={styles.switcher}>
        {areaOrder.map((area) => {
          const { title, icon: Icon } = areas[area];
          return (
            <button key={area} type="button" aria-current={area === shown} onClick={() => showArea(area)}>
              <Icon aria-hidden />
              {area === "lesson" && isExercise ? "Task" : title}
            </button>
          );
        })}
      </nav>
    </>
  );
}
