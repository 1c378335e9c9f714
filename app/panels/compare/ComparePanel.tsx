import { Play, Square } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { type Both, both, sideNames } from "../../../compiler/compare/places.ts";
import { parseFlags, withFlags } from "../../../compiler/options/flags.ts";
import { splitWords } from "../../../compiler/options/words.ts";
import { useStore } from "../../store/store.ts";
import { Button } from "../../ui/Button.tsx";
import { Select, TextField } from "../../ui/Field.tsx";
import { PanelBar, Pending, Scroller } from "../shared/parts.tsx";
import { RunSlot, useRun } from "../shared/runs.ts";
import styles from "./compare.module.css";
import { Report } from "./Report.tsx";
import { presets } from "./sides.ts";
import { usePreview } from "./use-preview.ts";

const comparisons = new RunSlot((service, program, flags: Both<readonly string[]>) =>
  service.compare(program, flags, true),
);

const ownChoice = "Options of your own";

export default function ComparePanel(): ReactElement {
  const sides = useStore((state) => state.sides);
  const setSides = useStore((state) => state.setSides);
  const shared = useStore((state) => state.flags);
  const applyEdits = useStore((state) => state.applyEdits);
  const flags = useMemo(() => both((side) => withFlags(shared, splitWords(sides[side]))), [shared, sides]);
  const problems = both((side) => problemWith(sides[side]));
  const isValid = !problems.left && !problems.right;
  const run = useRun(comparisons, flags);
  const preview = usePreview(flags, isValid && run.state === "idle");
  const comparison = run.state === "done" ? run.result : preview.value;
  const preset = presets.find(({ left, right }) => left === sides.left && right === sides.right);
  const titles = [...presets.map(({ title }) => title), ...(preset ? [] : [ownChoice])];
  const choosePreset = (title: string): void => {
    const { left, right } = presets.find((each) => each.title === title) ?? sides;
    setSides({ left, right });
  };
  const isRunning = run.state === "running";
  return (
    <>
      <PanelBar>
        <Select
          small
          hideLabel
          label="What to set side by side"
          value={preset?.title ?? ownChoice}
          choices={titles.map((title) => ({ value: title, title }))}
          onChange={choosePreset}
        />
        <Button
          small
          variant="primary"
          className={styles.start}
          icon={isRunning ? Square : Play}
          disabled={!isValid}
          onClick={isRunning ? run.cancel : run.start}
        >
          {isRunning ? "Cancel" : "Try both"}
        </Button>
      </PanelBar>
      <Scroller label="Comparison">
        <div className={styles.pair}>
          {sideNames.map((side) => (
            <TextField
              key={side}
              label={side === "left" ? "Left side" : "Right side"}
              value={sides[side]}
              problem={problems[side]}
              onChange={({ target }) => setSides({ ...sides, [side]: target.value })}
            />
          ))}
        </div>
        {run.state === "failed" && <p role="alert">{run.reason}</p>}
        {isValid && !comparison && <Pending error={preview.error} />}
        {isValid && comparison && (
          <Report
            comparison={comparison}
            progress={run.state}
            onRemedy={({ edits }) => {
              applyEdits(edits);
              run.start();
            }}
          />
        )}
      </Scroller>
    </>
  );
}

function problemWith(line: string): string | undefined {
  const { problems, operands } = parseFlags(splitWords(line));
  return (
    problems[0] ?? (operands.length > 0 ? `"${operands[0]}" is not an option: options start with a dash.` : undefined)
  );
}
