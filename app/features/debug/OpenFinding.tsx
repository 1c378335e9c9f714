import { Bug, Network } from "lucide-react";
import type { ReactElement } from "react";
import { changeSince } from "../../page/store/run-settings.ts";
import { useStore } from "../../page/store/store.ts";
import { Button } from "../../page/ui/Button.tsx";
import { debugging } from "./session.ts";

/** Leads to the picture of the run that Check has halted, or repeats that run in the debugger up to its fault. */
export function OpenFinding(): ReactElement | undefined {
  const run = useStore((state) => state.run);
  const showFault = useStore((state) => state.showFault);
  const isEdited = useStore((state) => state.run.phase === "ended" && changeSince(state.run, state) === "text");
  if (run.phase !== "ended" || !run.description.check || isEdited) return undefined;
  const message = run.report.messages.find(({ severity }) => severity === "runtime error");
  if (!message) return undefined;
  return (
    <>
      <Button small variant="primary" icon={Network} title="See memory at that moment" onClick={() => showFault()}>
        Show memory
      </Button>
      <Button
        small
        icon={Bug}
        title="Step back from that moment"
        onClick={() => debugging.openFinding(run, { time: run.report.instructions, message })}
      >
        Open in the debugger
      </Button>
    </>
  );
}
