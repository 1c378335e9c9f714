/** Code is broken most of the time that it is being typed, and the listing should not vanish at each key. */
import { useEffect, useEffectEvent } from "react";
import type { AssemblyView } from "../../../compiler/explain/assembly.ts";
import { selectActiveFile } from "../../page/store/selection-slice.ts";
import { useSettled } from "../../page/store/settled.ts";

export type Code = NonNullable<AssemblyView["code"]>;

/** By the opening of a program, and then by file. It outlives the panel, which a failed build may put away. */
const listings = new WeakMap<object, Map<string, Code>>();

/** The last listing that the active file had. Its rows lead nowhere, since the text has moved under them. */
export function useLastListing(view: AssemblyView | undefined): Code | undefined {
  const opening = useSettled((state) => state.opening);
  const file = useSettled(selectActiveFile);
  const keep = useEffectEvent((code: Code) => {
    const rows = code.rows.map((row) => ({ ...row, span: undefined }));
    listings.set(opening, (listings.get(opening) ?? new Map()).set(file, { ...code, rows }));
  });
  useEffect(() => {
    if (view?.code) keep(view.code);
  }, [view]);
  return listings.get(opening)?.get(file);
}
