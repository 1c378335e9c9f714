import { type ReactElement, useEffect, useState } from "react";
import { useOpeningDialog } from "../../page/files/opening-dialog.ts";
import { useOnDemand } from "../../page/ui/use-on-demand.ts";

/** All of grading that a first visit loads. */
export function useMarkingDialog(): { readonly open: () => void; readonly element: ReactElement | undefined } {
  const { module, open: load, close } = useOnDemand(() => import("./MarkingDialog.tsx"));
  const [isAside, setAside] = useState(false);
  const open = (): void => {
    setAside(false);
    load();
  };
  useEffect(() =>
    useOpeningDialog.subscribe(({ classZips }, before) => classZips && classZips !== before.classZips && open()),
  );
  if (!module) return { open, element: undefined };
  return {
    open,
    element: isAside ? (
      <module.WayBack onOpen={open} onClose={close} />
    ) : (
      <module.MarkingDialog onAside={() => setAside(true)} onClose={close} />
    ),
  };
}
