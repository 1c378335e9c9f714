import { type ReactElement, useState } from "react";
import { useStore } from "../page/store/store.ts";
import { hasTask } from "../page/store/work-slice.ts";
import { warningsOf } from "../page/terminal/RunWarnings.tsx";
import { useMedia } from "../page/ui/use-media.ts";
import { OneAtATime } from "./OneAtATime.tsx";
import { SideBySide } from "./SideBySide.tsx";

export function Workspace(): ReactElement {
  const hasLesson = useStore(hasTask);
  const Layout = useMedia(`(max-width: ${hasLesson ? 60 : 52}rem)`) ? OneAtATime : SideBySide;
  return <Layout hasLesson={hasLesson} hasReport={useHasReport()} />;
}

/** The answer stands while the next run is under way, so that the page does not jump at each attempt. */
function useHasReport(): boolean {
  const latest = useStore(({ run }) => {
    if (run.phase === "building" || run.phase === "running" || run.phase === "reading") return undefined;
    return run.phase === "ended" && run.report.messages.length + warningsOf(run.report).length > 0;
  });
  const [hasReport, setHasReport] = useState(false);
  if (latest !== undefined && latest !== hasReport) setHasReport(latest);
  return hasReport;
}
