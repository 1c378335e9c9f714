import { type ReactElement, useCallback } from "react";
import { useLoaded } from "../ui/use-loaded.ts";
import { useOpeningDialog } from "./opening-dialog.ts";

const loadDialogs = () => Promise.all([import("./ReplaceDialog.tsx"), import("./ReportDialog.tsx")]);

/** The questions and reports that opening files may lead to. */
export function OpeningDialogs(): ReactElement | undefined {
  const isWanted = useOpeningDialog(({ clash, report }) => Boolean(clash ?? report));
  const dialogs = useLoaded(useCallback(async () => (isWanted ? loadDialogs() : undefined), [isWanted]));
  if (dialogs.state !== "loaded" || !dialogs.value) return undefined;
  const [{ ReplaceDialog }, { ReportDialog }] = dialogs.value;
  return (
    <>
      <ReplaceDialog />
      <ReportDialog />
    </>
  );
}
