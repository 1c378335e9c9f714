import { useCallback } from "react";
import { useLoaded } from "../ui/use-loaded.ts";

/** What draws pictures, which is fetched once there is one. */
export function usePictures(isWanted: boolean): typeof import("./Picture.tsx") | undefined {
  const loaded = useLoaded(useCallback(async () => (isWanted ? import("./Picture.tsx") : undefined), [isWanted]));
  return isWanted && loaded.state === "loaded" ? loaded.value : undefined;
}
