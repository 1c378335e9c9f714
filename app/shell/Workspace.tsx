import { Code, GraduationCap, type LucideIcon, SquareTerminal, Triangle } from "lucide-react";
import { lazy, type ReactElement, type ReactNode, Suspense } from "react";
import { Group, Panel, Separator, useDefaultLayout } from "react-resizable-panels";
import { browserStorage } from "../drafts/web-storage.ts";
import { EditorPane } from "../editor/EditorPane.tsx";
import type { Area } from "../store/layout-slice.ts";
import { useStore } from "../store/store.ts";
import { TerminalPane } from "../terminal/TerminalPane.tsx";
import { Boundary } from "../ui/Boundary.tsx";
import { useMedia } from "../ui/use-media.ts";
import { ExplainPane } from "./ExplainPane.tsx";
import styles from "./Workspace.module.css";

interface AreaEntry {
  readonly title: string;
  readonly icon: LucideIcon;
  readonly content: ReactElement;
}

const guarded = (name: string, pane: ReactElement): ReactElement => <Boundary name={name}>{pane}</Boundary>;

const LessonPane = lazy(() => import("../lessons/LessonPane.tsx"));

const areas: Readonly<Record<Area, AreaEntry>> = {
  lesson: {
    title: "Lesson",
    icon: GraduationCap,
    content: guarded(
      "The lesson",
      <Suspense>
        <LessonPane />
      </Suspense>,
    ),
  },
  code: { title: "Code", icon: Code, content: guarded("The editor", <EditorPane />) },
  explain: { title: "Explain", icon: Triangle, content: guarded("The panels", <ExplainPane />) },
  terminal: { title: "Terminal", icon: SquareTerminal, content: guarded("The terminal", <TerminalPane />) },
};

export function Workspace(): ReactElement {
  const hasLesson = useStore(({ lesson }) => lesson !== undefined);
  const Layout = useMedia(`(max-width: ${hasLesson ? 60 : 52}rem)`) ? OneAtATime : SideBySide;
  return <Layout hasLesson={hasLesson} />;
}

interface LayoutProps {
  readonly hasLesson: boolean;
}

function SideBySide({ hasLesson }: LayoutProps): ReactElement {
  const left = (
    <Split id="rows" orientation="vertical" label="Resize the terminal" share={66} least="6rem">
      {areas.code.content}
      {areas.terminal.content}
    </Split>
  );
  return (
    <main className={`${styles.main} ${styles.columns}`}>
      {hasLesson && <div className={styles.lesson}>{areas.lesson.content}</div>}
      <Split id="columns" orientation="horizontal" label="Resize the panels" share={52} least="20rem">
        {left}
        {areas.explain.content}
      </Split>
    </main>
  );
}

interface SplitProps {
  readonly id: string;
  readonly orientation: "horizontal" | "vertical";
  readonly label: string;
  /** The first part's share in percent, until the user drags the divider. */
  readonly share: number;
  readonly least: string;
  readonly children: readonly [ReactNode, ReactNode];
}

function Split({ id, orientation, label, share, least, children: [first, second] }: SplitProps): ReactElement {
  const { defaultLayout, onLayoutChanged } = useDefaultLayout({
    id: `c-prism:${id}`,
    storage: browserStorage,
    onlySaveAfterUserInteractions: true,
  });
  return (
    <Group orientation={orientation} defaultLayout={defaultLayout} onLayoutChanged={onLayoutChanged}>
      <Panel id={`${id}-first`} defaultSize={`${share}%`} minSize={least}>
        {first}
      </Panel>
      <Separator aria-label={label} className={styles.separator} />
      <Panel id={`${id}-second`} minSize={least}>
        {second}
      </Panel>
    </Group>
  );
}

const everyArea: readonly Area[] = ["lesson", "code", "explain", "terminal"];

/**
 * For phones, narrow frames and high zoom. Where there is room, the code stays in sight above its output.
 * The editor and the terminal stay mounted, and so keep their state.
 */
function OneAtATime({ hasLesson }: LayoutProps): ReactElement {
  const areaOrder = everyArea.filter((area) => hasLesson || area !== "lesson");
  const shown = useStore((state) => state.area);
  const showArea = useStore((state) => state.showArea);
  const isTall = useMedia("(min-height: 30rem)");
  const isVisible = (area: Area): boolean => area === shown || (isTall && shown === "terminal" && area === "code");
  return (
    <>
      <main className={`${styles.main} ${styles.stack}`}>
        {areaOrder.map((area) => (
          // Code that gets the focus takes the whole page, since a phone's keyboard is about to take half of it.
          <div key={area} hidden={!isVisible(area)} onFocusCapture={() => showArea(area)}>
            {(area === shown || area !== "explain") && areas[area].content}
          </div>
        ))}
      </main>
      <nav aria-label="Parts of the page" className={styles.switcher}>
        {areaOrder.map((area) => {
          const { title, icon: Icon } = areas[area];
          return (
            <button key={area} type="button" aria-current={area === shown} onClick={() => showArea(area)}>
              <Icon aria-hidden />
              {title}
            </button>
          );
        })}
      </nav>
    </>
  );
}
