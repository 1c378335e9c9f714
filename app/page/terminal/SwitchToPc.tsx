/** What the terminal says and offers when a program that it ran leans on a PC. */
import { Monitor } from "lucide-react";
import type { ReactElement } from "react";
import { parseFlags } from "../../../compiler/options/flags.ts";
import { isSwitchToPc, switchToPc } from "../../../runtime/isa/pc-switch.ts";
import type { RunMessage } from "../../../runtime/os/run.ts";
import type { RunKind } from "../../run/description.ts";
import type { RunReport } from "../../run/report.ts";
import { runner } from "../running/runner.ts";
import { useStore } from "../store/store.ts";
import { Button } from "../ui/Button.tsx";

/**
 * The compiler's first such warning, since a student who looks at a wrong output does not look in Diagnostics. Its
 * reason stays there, so that the output keeps its room.
 */
export function pcHints({ diagnostics, messages }: RunReport): RunMessage[] {
  const hint = diagnostics.find((each) => each.severity === "warning" && isSwitchToPc(each.fix));
  if (!hint || messages.some(({ fix }) => isSwitchToPc(fix))) return [];
  const { id, span, message } = hint;
  return [{ id, span, message, severity: "warning", fix: switchToPc }];
}

export function SwitchToPc({ kind }: { readonly kind: RunKind }): ReactElement | undefined {
  const isPc = useStore((state) => parseFlags(state.flags).options.abi === "pc");
  if (isPc) return undefined;
  const switchAndRun = (): void => {
    useStore.getState().applyFix(switchToPc);
    void runner.run(kind);
  };
  return (
    <Button small variant="primary" icon={Monitor} onClick={switchAndRun}>
      Switch to -pc and {kind === "check" ? "check" : "run"} again
    </Button>
  );
}
