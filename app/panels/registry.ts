import { type ComponentType, lazy } from "react";

export interface Panel {
  /** What links and drafts call it. */
  readonly id: string;
  readonly title: string;
  readonly component: ComponentType;
}

/** In the order of the tabs. Each panel's code is fetched when it is first opened. */
export const panels: readonly Panel[] = [
  { id: "tokens", title: "Tokens", component: lazy(() => import("./TokensPanel.tsx")) },
  { id: "ast", title: "AST", component: lazy(() => import("./AstPanel.tsx")) },
  { id: "diagnostics", title: "Diagnostics", component: lazy(() => import("./DiagnosticsPanel.tsx")) },
  { id: "promotions", title: "Promotions", component: lazy(() => import("./promotions/PromotionsPanel.tsx")) },
  { id: "assembly", title: "Assembly", component: lazy(() => import("./AssemblyPanel.tsx")) },
  { id: "compare", title: "Compare", component: lazy(() => import("./compare/ComparePanel.tsx")) },
  { id: "memory", title: "Memory", component: lazy(() => import("./memory/MemoryPanel.tsx")) },
  { id: "threads", title: "Threads", component: lazy(() => import("./threads/ThreadsPanel.tsx")) },
  { id: "placement", title: "Placement", component: lazy(() => import("./placement/PlacementPanel.tsx")) },
];
