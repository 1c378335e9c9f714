import { type CSSProperties, type ReactElement, useMemo, useState } from "react";
import { type Activity, activities, isWait, type Lane } from "../../../runtime/observe/timeline/timeline.ts";
import { formatNumber } from "../../../runtime/observe/words.ts";
import { PagedTable } from "../../page/panel/PagedTable.tsx";
import { Note } from "../../page/panel/parts.tsx";
import { LinkButton } from "../../page/ui/Button.tsx";
import { Select } from "../../page/ui/Field.tsx";
import { LaneChart } from "./chart/LaneChart.tsx";
import type { Range } from "./chart/range.ts";
import { rangeOf } from "./chart/track.ts";
import type { ChangeView } from "./chart/use-gestures.ts";
import { threadName, timelineContent, titleOf } from "./contents.ts";
import { formatAmount } from "./format.ts";
import { looks } from "./looks.ts";
import type { ShownRun } from "./shown-run.ts";
import styles from "./threads.module.css";

/** A lane's time in each activity, in the order of `activities`. */
function totalsOf(lane: Lane): number[] {
  const totals = activities.map(() => 0);
  for (let index = 0; index < lane.activities.length; index++) {
    totals[lane.activities[index]] += lane.edges[index + 1] - lane.edges[index];
  }
  return totals;
}

function useTotals({ timeline }: ShownRun): { totals: number[][]; present: Activity[] } {
  return useMemo(() => {
    const totals = timeline.lanes.map(totalsOf);
    const present = activities.filter((activity, kind) => activity !== "idle" && totals.some((each) => each[kind] > 0));
    return { totals, present };
  }, [timeline]);
}

interface TimelinePictureProps {
  readonly run: ShownRun;
  readonly view: Range;
  readonly changeView: ChangeView;
}

export function TimelinePicture({ run, view, changeView }: TimelinePictureProps): ReactElement {
  const content = useMemo(() => timelineContent(run), [run]);
  const { present } = useTotals(run);
  const legend = (
    <ul aria-label="Legend" className={styles.legend}>
      {present.map((activity) => (
        <li key={activity}>
          <span
            className={isWait(activity) ? styles.hatched : undefined}
            style={{ "--ink": `var(--${looks[activity].colour})` } as CSSProperties}
          />
          {looks[activity].title}
        </li>
      ))}
    </ul>
  );
  return (
    <LaneChart
      legend={legend}
      title="Timeline"
      content={content}
      view={view}
      changeView={changeView}
      onChoose={({ row, stretch }) => run.reveal(run.timeline.lanes[row].sites[stretch])}
    />
  );
}

export function TimelineTables({ run }: { readonly run: ShownRun }): ReactElement {
  const { lanes, unit } = run.timeline;
  const { totals, present } = useTotals(run);
  const [wanted, setThread] = useState(0);
  const thread = Math.min(wanted, lanes.length - 1);
  const lane = lanes[thread];
  return (
    <>
      <PagedTable
        caption={`Time of each thread, in ${unit}`}
        headings={["Thread", ...present.map((activity) => looks[activity].title)]}
        count={lanes.length}
        pageSize={16}
        cellsOf={(row) => [row, ...present.map((activity) => formatAmount(totals[row][activities.indexOf(activity)]))]}
      />
      <div className={styles.controls}>
        <Select
          small
          label="Step by step"
          value={String(thread)}
          choices={lanes.map((_, each) => ({ value: String(each), title: threadName(each) }))}
          onChange={(value) => setThread(Number(value))}
        />
        <Note>Times are in {unit}.</Note>
      </div>
      <PagedTable
        key={thread}
        caption={`What thread ${thread} did`}
        headings={["Activity", "Start", "Length", "Source"]}
        count={lane.activities.length}
        pageSize={10}
        cellsOf={(stretch) => {
          const { from, to } = rangeOf(lane, stretch);
          const source = <SiteLink run={run} site={lane.sites[stretch]} />;
          return [titleOf(run, { row: thread, stretch }), formatNumber(from), formatNumber(to - from), source];
        }}
      />
    </>
  );
}

function SiteLink({ run, site }: { readonly run: ShownRun; readonly site: number }): ReactElement | undefined {
  const place = run.placeOf(site);
  if (!place) return undefined;
  return <LinkButton onClick={() => run.reveal(site)}>{place}</LinkButton>;
}
