import { type ReactElement, useMemo } from "react";
import type { Profile } from "../../../runtime/observe/origin/profile.ts";
import { counted, formatNumber } from "../../../runtime/observe/words.ts";
import { PagedTable } from "../../page/panel/PagedTable.tsx";
import { Note } from "../../page/panel/parts.tsx";
import { NetworkPicture, threadsText } from "./NetworkPicture.tsx";
import { networkOf } from "./network.ts";
import { Section } from "./parts.tsx";
import { phasesOf } from "./selection.ts";

interface NodesSectionProps {
  readonly profile: Profile;
  readonly phase: number | undefined;
  readonly asTable: boolean;
}

export function NodesSection({ profile, phase, asTable }: NodesSectionProps): ReactElement {
  const network = useMemo(() => networkOf(profile, phasesOf(profile, phase)), [profile, phase]);
  const cellsOf = (node: number): string[] => {
    const { threads, pages, kept, sent, served } = network.nodes[node];
    return [`N${node}`, threadsText(threads), ...[pages, kept, sent, served].map(formatNumber)];
  };
  const moves = profile.pagesMoved > 0 ? ` In the whole run, pages moved ${counted(profile.pagesMoved, "time")}.` : "";
  return (
    <Section title="Nodes and routers" chartName={asTable ? undefined : "nodes"}>
      {asTable ? (
        <PagedTable
          caption="Nodes"
          headings={["Node", "Threads", "Pages", "Misses kept", "Sent to others", "Served for others"]}
          count={network.nodes.length}
          cellsOf={cellsOf}
          pageSize={16}
        />
      ) : (
        <NetworkPicture network={network} />
      )}
      <Note>
        {asTable
          ? "Every miss goes to the node that its page is on."
          : "A bar shows a node's pages, and the width of a link the misses that crossed it."}
        {moves}
      </Note>
    </Section>
  );
}
