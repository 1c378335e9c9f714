import { Maximize2, Minimize2 } from "lucide-react";
import { type ReactElement, useCallback, useEffect, useRef, useState } from "react";
import type { DebugView } from "../../../../runtime/debug/debugger.ts";
import { IconButton } from "../../../page/ui/Button.tsx";
import { FullScreen } from "./FullScreen.tsx";

interface FullScreenSwitch {
  readonly isFull: boolean;
  readonly button: ReactElement;
  /** Puts a picture where it belongs now: in the panel, or over the whole screen. */
  readonly framed: (contents: ReactElement) => ReactElement;
}

export function useFullScreen(view: DebugView, subject = "Picture"): FullScreenSwitch {
  const [isFull, setFull] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const wasFull = useRef(false);
  const close = useCallback(() => setFull(false), []);
  const { needsInput } = view;
  // Input is typed in the terminal, which the full screen hides.
  if (isFull && needsInput) close();
  useEffect(() => {
    if (wasFull.current && !isFull && !needsInput) opener.current?.focus();
    wasFull.current = isFull;
  }, [isFull, needsInput]);
  const button = (
    <IconButton
      small
      ref={opener}
      icon={isFull ? Minimize2 : Maximize2}
      label={isFull ? "Leave full screen" : `${subject} in full screen`}
      aria-disabled={needsInput}
      onClick={() => setFull(!isFull)}
    />
  );
  const framed = (contents: ReactElement): ReactElement =>
    isFull ? (
      <FullScreen view={view} onClose={close}>
        {contents}
      </FullScreen>
    ) : (
      contents
    );
  return { isFull, button, framed };
}
