import { Bug, Network } from "lucide-react";
import type { ReactElement } from "react";
import { formatNumber } from "../../../../runtime/observe/words.ts";
import { PanelBar } from "../../../page/panel/parts.tsx";
import { useStore } from "../../../page/store/store.ts";
import { Button } from "../../../page/ui/Button.tsx";
import { EmptyState } from "../../../page/ui/EmptyState.tsx";
import { Checkbox, type Choice } from "../../../page/ui/Field.tsx";
import { lazyPart } from "../../../page/ui/lazy-part.tsx";
import { Segments } from "../../../page/ui/Segments.tsx";
import { type MemoryTab, useDebug } from "../debug-store.ts";
import { debugging } from "../session.ts";
import { FaultPicture } from "./FaultPicture.tsx";
import { FindingSteps } from "./FindingSteps.tsx";
import { PictureTab } from "./PictureTab.tsx";
import { Processor } from "./Processor.tsx";
import { StepNotes } from "./StepNotes.tsx";
import { Summary } from "./Summary.tsx";
import { Variables } from "./Variables.tsx";
import { Watches } from "./Watches.tsx";

const CallsTab = lazyPart(() => import("./CallsTab.tsx"));
const LoopTab = lazyPart(() => import("./LoopTab.tsx"));

const tabs: readonly Choice<MemoryTab>[] = [
  { value: "picture", title: "Picture" },
  { value: "variables", title: "Variables" },
  { value: "calls", title: "Calls" },
  { value: "loop", title: "Loop" },
  { value: "processor", title: "Processor" },
];

export default function MemoryPanel(): ReactElement {
  const view = useDebug((state) => state.view);
  const tab = useDebug((state) => state.tab);
  const showsBytes = useDebug((state) => state.showsBytes);
  const run = useStore((state) => state.run);
  const hasFailed = run.phase === "ended" && run.report.messages.some(({ severity }) => severity === "runtime error");
  if (!view) return hasFailed ? <FaultPicture run={run} /> : <Invitation />;
  return (
    <>
      <PanelBar about={<Summary view={view} />}>
        <Segments
          label="View of memory"
          value={tab}
          choices={tabs}
          onChange={(chosen) => useDebug.setState({ tab: chosen })}
        />
      </PanelBar>
      {tab === "picture" && <PictureTab view={view} showsBytes={showsBytes} />}
      {tab === "variables" && <Variables view={view} />}
      {tab === "calls" && <CallsTab view={view} />}
      {tab === "loop" && <LoopTab view={view} />}
      {tab === "processor" && <Processor processor={view.processor} />}
      <StepNotes view={view} />
      <FindingSteps />
      {tab !== "calls" && tab !== "loop" && (
        <Watches watches={view.watches} givesWay={tab === "picture"}>
          {tab !== "processor" && (
            <Checkbox checked={showsBytes} onChange={(checked) => useDebug.setState({ showsBytes: checked })}>
              Bytes
            </Checkbox>
          )}
        </Watches>
      )}
    </>
  );
}

function Invitation(): ReactElement {
  const offer = useDebug((state) => state.offer);
  const action = (
    <Button variant="primary" icon={Bug} onClick={() => debugging.start(offer)}>
      {offer ? `Go to step ${formatNumber(offer.position.step)}` : "Start stepping"}
    </Button>
  );
  return (
    <EmptyState
      icon={Network}
      title={offer ? "This link points at a step of a run" : "See memory as the program runs"}
      action={action}
    >
      {offer
        ? "Nothing has run yet. One click runs the program up to that step, with the same input."
        : "Step through the program, forwards and back, and see its variables and heap blocks, with an arrow for each pointer. Click left of a line number to set a breakpoint."}
    </EmptyState>
  );
}
