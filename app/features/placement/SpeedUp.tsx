import { Square, TrendingUp } from "lucide-react";
import type { ReactElement } from "react";
import { counted, formatNumber } from "../../../runtime/observe/words.ts";
import { PagedTable } from "../../page/panel/PagedTable.tsx";
import { Caution, Note } from "../../page/panel/parts.tsx";
import { Button } from "../../page/ui/Button.tsx";
import { EmptyState } from "../../page/ui/EmptyState.tsx";
import { Section } from "./parts.tsx";
import { cpuCounts, type Measurement, type SimulatedRun, usePlacement } from "./placement-store.ts";
import { formatSpeedUp, type Series, SpeedUpChart } from "./SpeedUpChart.tsx";
import { stopSweep, sweep } from "./sweep.ts";

function seriesOf(measurements: readonly Measurement[]): Series[] {
  const by = (cyclesOf: (measurement: Measurement) => number): Series["points"] =>
    measurements.map((each) => ({ cpus: each.cpus, speedUp: cyclesOf(measurements[0]) / cyclesOf(each) }));
  const whole: Series = { kind: "whole", title: "Whole run", points: by(({ cycles }) => cycles) };
  if (measurements.some(({ parallelCycles }) => parallelCycles === 0)) return [whole];
  return [whole, { kind: "parallel", title: "Parallel parts", points: by(({ parallelCycles }) => parallelCycles) }];
}

export function SpeedUp({ run, asTable }: { readonly run: SimulatedRun; readonly asTable: boolean }): ReactElement {
  const latest = usePlacement((state) => state.sweep);
  const measure = (
    <Button variant="primary" small={latest?.run === run.number} disabled={!run.isWhole} onClick={() => sweep(run)}>
      Measure the speed-up
    </Button>
  );
  if (latest?.run !== run.number) {
    return (
      <EmptyState icon={TrendingUp} title="How far does it scale?" action={measure}>
        {run.isWhole
          ? "This repeats the last run on 1 to 64 CPUs of the model, with the same input."
          : "Simulate the program to its end first."}
      </EmptyState>
    );
  }
  const { measurements, state } = latest;
  const series = seriesOf(measurements);
  const next: number | undefined = cpuCounts[measurements.length];
  const progress = (
    <>
      <progress aria-label="Runs done" max={cpuCounts.length} value={measurements.length} />
      <Note>{next && `Running on ${counted(next, "CPU")}…`}</Note>
      <Button small icon={Square} onClick={stopSweep}>
        Cancel
      </Button>
    </>
  );
  const cellsOf = (row: number): string[] => {
    const { cpus, threads, cycles } = measurements[row];
    return [
      ...[cpus, threads, cycles].map(formatNumber),
      ...series.map(({ points }) => formatSpeedUp(points[row].speedUp)),
    ];
  };
  return (
    <Section
      title="Speed-up"
      chartName={asTable ? undefined : "speed-up"}
      controls={state.kind === "running" ? progress : next && measure}
    >
      {state.kind === "failed" && (
        <div role="alert">
          <Caution>{state.reason}</Caution>
        </div>
      )}
      {!asTable && <SpeedUpChart series={series} />}
      <PagedTable
        caption="Speed-up"
        headings={["CPUs", "Threads", "Cycles", ...series.map(({ title }) => title)]}
        count={measurements.length}
        cellsOf={cellsOf}
      />
      <Note>
        The speed-up is the cycles on one CPU over those on many. It can beat the number of CPUs, as each brings its own
        caches. A program that sets its number of threads keeps it.
      </Note>
    </Section>
  );
}
