import type { ReactElement } from "react";
import { useStore } from "../../page/store/store.ts";
import { lazyPart } from "../../page/ui/lazy-part.tsx";
import { ExerciseView } from "./ExerciseView.tsx";

/** An exercise needs neither the site's lessons nor a reader of YAML. */
const LessonView = lazyPart(() => import("./LessonView.tsx"));

export default function LessonPane({ onClose }: { readonly onClose: () => void }): ReactElement {
  const assignment = useStore((state) => state.assignment);
  const draftId = useStore(({ opening }) => opening.draft?.id);
  return assignment ? (
    <ExerciseView key={draftId} assignment={assignment} onClose={onClose} />
  ) : (
    <LessonView onClose={onClose} />
  );
}
