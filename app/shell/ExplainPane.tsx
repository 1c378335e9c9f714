import { EyeOff } from "lucide-react";
import { Tabs } from "radix-ui";
import type { CSSProperties, ReactElement } from "react";
import { ProblemCount } from "../page/panel/ProblemCount.tsx";
import { defaultPanel, noPanel } from "../page/store/layout-slice.ts";
import { useStore } from "../page/store/store.ts";
import { hasTask } from "../page/store/work-slice.ts";
import { Boundary } from "../page/ui/Boundary.tsx";
import { EmptyState } from "../page/ui/EmptyState.tsx";
import pane from "../page/ui/Pane.module.css";
import styles from "./ExplainPane.module.css";
import { panels } from "./panels.ts";

/** One program goes in and a spectrum comes out: the tabs run through it from red to violet. */
function colourOf(index: number): CSSProperties {
  const hue = 20 + (280 * index) / Math.max(1, panels.length - 1);
  return { "--tab-colour": `oklch(0.7 0.17 ${hue})` } as CSSProperties;
}

/** On a wide page this changes nothing in sight, but a link that is made now opens on the panel on a narrow one. */
function turnToPanel(): void {
  const { area, showArea } = useStore.getState();
  if (area !== "explain") showArea("explain");
}

/** In a frame, scrollIntoView would also scroll the course page around it. */
function keepInRow(tab: HTMLElement | null): (() => void) | undefined {
  const row = tab?.parentElement;
  if (!tab || !row) return undefined;
  const observer = new ResizeObserver(() => {
    row.scrollLeft +=
      tab.getBoundingClientRect().left - row.getBoundingClientRect().left - (row.clientWidth - tab.clientWidth) / 2;
  });
  observer.observe(row);
  return () => observer.disconnect();
}

const choosePanel = (panel: string): void => useStore.setState({ panel, chosenPanel: panel, area: "explain" });

export function ExplainPane(): ReactElement {
  const wanted = useStore((state) => state.panel);
  const isPredicting = useStore((state) => hasTask(state) && state.panel === noPanel);
  // A link may name a panel that this version lacks.
  const open = isPredicting || panels.some(({ id }) => id === wanted) ? wanted : defaultPanel;

  return (
    <Tabs.Root asChild value={open} onValueChange={choosePanel}>
      <section aria-label="What the compiler made of it" className={pane.pane} onClickCapture={turnToPanel}>
        <div className={pane.bar}>
          <Tabs.List aria-label="Panels" className={`${pane.tabs} ${styles.tabs}`}>
            {panels.map(({ id, title }, index) => (
              <Tabs.Trigger
                key={id}
                ref={id === open ? keepInRow : undefined}
                value={id}
                className={`${pane.tab} ${styles.tab}`}
                style={colourOf(index)}
                onClick={() => choosePanel(id)}
              >
                {title}
                {id === "diagnostics" && <ProblemCount />}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
        </div>
        {isPredicting && (
          <EmptyState icon={EyeOff} title="Predict first">
            These panels could give the answer away. The one that explains it opens when you have made your prediction.
          </EmptyState>
        )}
        {panels.map(({ id, title, component: Content }) => (
          <Tabs.Content key={id} value={id} className={pane.body}>
            <Boundary name={`The ${title} panel`}>
              <Content />
            </Boundary>
          </Tabs.Content>
        ))}
      </section>
    </Tabs.Root>
  );
}
