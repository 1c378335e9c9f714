import { Tabs } from "radix-ui";
import { type ReactElement, useEffect, useState } from "react";
import { runner } from "../running/runner.ts";
import type { Screen } from "../screen/screen.ts";
import { useStore } from "../store/store.ts";
import { Badge } from "../ui/Badge.tsx";
import { classNames } from "../ui/class-names.ts";
import { verbatim } from "../ui/Field.tsx";
import pane from "../ui/Pane.module.css";
import { useLoaded } from "../ui/use-loaded.ts";
import { FillControls, useFilling } from "./filling.tsx";
import { Output } from "./Output.tsx";
import type { ReportProps } from "./RunReport.tsx";
import { RunStatus } from "./RunStatus.tsx";
import styles from "./TerminalPane.module.css";
import { WrittenFiles } from "./WrittenFiles.tsx";

const loadScreen = (): Promise<Screen> => runner.screen();

export function TerminalPane(props: ReportProps): ReactElement {
  const [chosenTab, setTab] = useState("output");
  const isStarting = useStore(({ run }) => run.phase === "building");
  const hasInput = useStore(({ stdin }) => stdin !== "");
  const writtenCount = useStore(({ diskChanges }) => diskChanges.length);
  const tab = chosenTab === "files" && writtenCount === 0 ? "output" : chosenTab;
  const loaded = useLoaded(loadScreen);
  const screen = loaded.state === "loaded" ? loaded.value : undefined;
  const filling = useFilling(screen);

  useEffect(() => {
    if (isStarting) setTab("output");
  }, [isStarting]);

  return (
    <Tabs.Root asChild value={tab} onValueChange={setTab}>
      <section aria-label="Terminal" className={classNames(pane.pane, filling.isFilling && styles.filling)}>
        <div className={`${pane.bar} ${styles.bar}`}>
          <Tabs.List aria-label="Output and input" className={pane.tabs}>
            <Tabs.Trigger value="output" className={pane.tab}>
              Output
            </Tabs.Trigger>
            <Tabs.Trigger value="input" className={`${pane.tab} ${styles.inputTab}`}>
              Input {hasInput && <Badge tone="teal">prepared</Badge>}
            </Tabs.Trigger>
            {writtenCount > 0 && (
              <Tabs.Trigger value="files" className={pane.tab}>
                Files <Badge tone="accent">{writtenCount}</Badge>
              </Tabs.Trigger>
            )}
          </Tabs.List>
          <span className={pane.spacer} />
          <RunStatus />
          <FillControls {...filling} />
        </div>
        <Tabs.Content forceMount value="output" tabIndex={-1} className={pane.body}>
          <Output {...props} screen={screen} />
        </Tabs.Content>
        <Tabs.Content value="input" tabIndex={-1} className={pane.body}>
          <PreparedInput />
        </Tabs.Content>
        <Tabs.Content value="files" tabIndex={-1} className={pane.body}>
          <WrittenFiles />
        </Tabs.Content>
      </section>
    </Tabs.Root>
  );
}

function PreparedInput(): ReactElement {
  const stdin = useStore((state) => state.stdin);
  const setStdin = useStore((state) => state.setStdin);
  return (
    <textarea
      aria-label="Prepared input"
      placeholder="Put the program's input here to use it on every run, and to send it with your link. Leave this empty to type while the program runs."
      className={styles.input}
      value={stdin}
      onChange={({ target }) => setStdin(target.value)}
      {...verbatim}
    />
  );
}
