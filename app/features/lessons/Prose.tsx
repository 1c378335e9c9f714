import type { ReactElement } from "react";

/** A sentence of the judge's, with code between backticks. It may quote any output, so it is not Markdown. */
export function Prose({ children }: { readonly children: string }): ReactElement {
  return (
    <p>
      {[...children.split(/`([^`]+)`/).entries()].map(([index, piece]) =>
        index % 2 === 0 ? piece : <code key={index}>{piece}</code>,
      )}
    </p>
  );
}
