import { useEffect, useRef, useState } from "react";
import type { ViewName, ViewParameters, ViewResult } from "../../compiler/explain/views.ts";
import { selectActiveFile } from "../store/selection-slice.ts";
import { useStore } from "../store/store.ts";
import { askAnalysis, typingPause } from "./analysis.ts";
import type { AnalysisService } from "./analysis-service.ts";
import { LatestOnly } from "./latest-only.ts";
import type { Sources } from "./sources.ts";
import { reasonOf } from "./supervised-worker.ts";

export function requestView<Name extends ViewName>(
  { files, flags }: Sources,
  activeFile: string,
  name: Name,
  parameters: ViewParameters<Name>,
): Promise<ViewResult<Name>> {
  // Comlink's types forget that a method is generic.
  return askAnalysis((service) =>
    (service.view as AnalysisService["view"])({ files, flags }, activeFile, name, parameters),
  );
}

export interface View<Value> {
  /** Absent until the first answer. The last answer stays while the next is computed, so that panels do not flicker. */
  readonly value?: Value;
  /** Why the latest request failed. */
  readonly error?: string;
}

/** A view of the active file, kept up to date for as long as the component is mounted. Parameters are plain JSON. */
export function useView<Name extends ViewName>(name: Name, parameters: ViewParameters<Name>): View<ViewResult<Name>> {
  const files = useStore((state) => state.files);
  const flags = useStore((state) => state.flags);
  const activeFile = useStore(selectActiveFile);
  const [view, setView] = useState<View<ViewResult<Name>>>({});
  const [requests] = useState(() => new LatestOnly());
  const lastFiles = useRef(files);
  const parametersKey = JSON.stringify({ parameters });

  useEffect(() => {
    const ask = async (isCurrent: () => boolean): Promise<void> => {
      const answer = await requestView({ files, flags }, activeFile, name, JSON.parse(parametersKey).parameters).then(
        (value) => ({ value }),
        (error: unknown) => ({ error: reasonOf(error) }),
      );
      if (isCurrent()) setView(answer);
    };
    const timer = setTimeout(
      () => {
        lastFiles.current = files;
        requests.submit(ask);
      },
      files === lastFiles.current ? 0 : typingPause,
    );
    return () => {
      clearTimeout(timer);
      requests.cancel();
    };
  }, [files, flags, activeFile, name, parametersKey, requests]);

  return view;
}
