import { Binary, Shuffle } from "lucide-react";
import { type ReactElement, useState } from "react";
import { chooseFlow, flowProducing, flowShowing } from "../../../compiler/explain/choose-flow.ts";
import type { ConversionsView } from "../../../compiler/explain/conversions.ts";
import { type Span, sameSpan } from "../../../compiler/source/span.ts";
import type { DialectValues } from "../../compare/service.ts";
import { useStore } from "../../store/store.ts";
import { Button } from "../../ui/Button.tsx";
import { EmptyState } from "../../ui/EmptyState.tsx";
import { Segments } from "../../ui/Segments.tsx";
import { useView } from "../../workers/use-view.ts";
import { PanelBar, Pending } from "../shared/parts.tsx";
import { type Run, RunSlot, useRun } from "../shared/runs.ts";
import { ConversionList } from "./ConversionList.tsx";
import { ExpressionStory } from "./ExpressionStory.tsx";
import { RuleReference } from "./RuleReference.tsx";
import { TypeGridTable } from "./TypeGridTable.tsx";

const pages = [
  { value: "program", title: "This file" },
  { value: "rules", title: "All rules" },
  { value: "grid", title: "Type grid" },
] as const;

const valueActions = { idle: "Show values", failed: "Show values", running: "Cancel", done: "Hide values" } as const;

const valueRuns = new RunSlot((service, program, flags: readonly string[]) => service.values(program, flags));

export default function PromotionsPanel(): ReactElement {
  const [page, setPage] = useState<(typeof pages)[number]["value"]>("program");
  const flags = useStore((state) => state.flags);
  const values = useRun(valueRuns, flags);
  return (
    <>
      <PanelBar>
        <Segments label="Page" value={page} choices={pages} onChange={setPage} />
        {page === "program" && (
          <Button
            small
            icon={Binary}
            title="Runs the program on its prepared input, and shows the value and the bits at each step."
            onClick={values.state === "running" || values.state === "done" ? values.cancel : values.start}
          >
            {valueActions[values.state]}
          </Button>
        )}
      </PanelBar>
      {page === "program" && <ThisFile values={values} />}
      {page === "rules" && <RuleReference />}
      {page === "grid" && <TypeGridTable />}
    </>
  );
}

function ThisFile({ values }: { readonly values: Run<DialectValues> }): ReactElement {
  const { value, error } = useView("conversions", undefined);
  return value ? <Conversions view={value} values={values} /> : <Pending error={error} />;
}

function Conversions({
  view,
  values,
}: {
  readonly view: ConversionsView;
  readonly values: Run<DialectValues>;
}): ReactElement {
  const selection = useStore((state) => state.selection);
  const source = useStore((state) => state.files.find(({ name }) => name === state.selection.file)?.text ?? "");
  const reveal = useStore((state) => state.reveal);
  // The expressions that a macro makes all have one span, so the selection alone cannot say which was picked.
  const [picked, setPicked] = useState<{ readonly span: Span; readonly site: string }>();
  const pickedPair = picked && sameSpan(picked.span, selection) ? flowProducing(view.flows, picked.site) : undefined;
  const line = source.slice(0, selection.start).split("\n").length;
  const chosen = pickedPair ? { pair: pickedPair, isAtCursor: true } : chooseFlow(view.flows, selection, line);
  if (!chosen) {
    return (
      <EmptyState icon={Shuffle} title="No conversions yet">
        C often changes the type of a value without being asked. Write an expression such as <code>'a' + 1.5</code> to
        see each step.
      </EmptyState>
    );
  }
  const openerOf = (site: string): (() => void) | undefined => {
    const flow = flowProducing(view.flows, site)?.here;
    if (!flow?.operation) return undefined;
    const { span } = flow.result;
    return () => {
      setPicked({ span, site });
      reveal(span);
    };
  };
  return (
    <>
      <ExpressionStory key={chosen.pair.here.result.site} view={view} {...chosen} values={values} openerOf={openerOf} />
      <ConversionList
        view={view}
        onChoose={({ span, site }) => setPicked({ span, site: flowShowing(view.flows, site)?.here.result.site ?? "" })}
      />
    </>
  );
}
