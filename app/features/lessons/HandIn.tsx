import { Check, Download, Link2, Send } from "lucide-react";
import { type ReactElement, useDeferredValue, useMemo, useState } from "react";
import { formatNumber } from "../../../runtime/observe/words.ts";
import { pageAddress } from "../../page/browser/address.ts";
import { browserStorage } from "../../page/browser/web-storage.ts";
import { downloadWork } from "../../page/files/transfer.ts";
import { useStore } from "../../page/store/store.ts";
import { workOf } from "../../page/store/work-slice.ts";
import { Button } from "../../page/ui/Button.tsx";
import { TextField } from "../../page/ui/Field.tsx";
import { Dialog } from "../../page/ui/Overlay.tsx";
import { useCopy } from "../../page/ui/use-copy.ts";
import type { Exercise } from "../../work/exercise.ts";
import { longLink } from "../../work/limits.ts";
import { linkTo } from "../../work/link.ts";
import { handedIn, longestStudentName, tidyName } from "../../work/sheet.ts";
import styles from "./LessonPane.module.css";

const nameKey = "c-prism:student";

export function HandIn({ exercise, isDone }: { readonly exercise: Exercise; readonly isDone: boolean }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant={isDone ? "primary" : "outlined"} icon={Send} onClick={() => setOpen(true)}>
        Hand in
      </Button>
      {isOpen && <HandInDialog exercise={exercise} onClose={() => setOpen(false)} />}
    </>
  );
}

function HandInDialog({
  exercise,
  onClose,
}: {
  readonly exercise: Exercise;
  readonly onClose: () => void;
}): ReactElement {
  const [typed, setTyped] = useState(browserStorage.getItem(nameKey) ?? "");
  const [own] = useState(() => workOf(useStore.getState()));
  const name = tidyName(useDeferredValue(typed));
  const work = useMemo(() => handedIn(own, exercise, name), [own, exercise, name]);
  const link = useMemo(() => linkTo(work), [work]);
  const isReady = name !== "" && name === tidyName(typed);
  const address = isReady && "fragment" in link ? pageAddress(link.fragment) : "";
  const { copied, copy } = useCopy();
  const give = (act: () => void) => (): void => {
    if (!useStore.getState().opening.isPreview) browserStorage.setItem(nameKey, name);
    act();
  };
  const lengthWarning =
    address.length > longLink
      ? `It has ${formatNumber(address.length)} characters, and mail or a course site may cut it short. The file is safer.`
      : undefined;
  return (
    <Dialog
      title="Hand in"
      description="Nothing is sent from here. Give your teacher the link or the file: each holds your name, your files as they are now, and this exercise."
      onClose={onClose}
    >
      <TextField
        label="Your name"
        autoComplete="name"
        autoCapitalize="words"
        maxLength={longestStudentName}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      <TextField
        readOnly
        label="Link"
        value={address}
        placeholder={name ? undefined : "Type your name first"}
        hint={lengthWarning ?? "If you change your answer, hand it in again."}
        problem={"problem" in link ? `${link.problem} Hand in the file.` : undefined}
        onFocus={({ target }) => target.select()}
      />
      <div className={styles.actions}>
        <Button
          variant="primary"
          aria-live="polite"
          icon={copied === address ? Check : Link2}
          disabled={!address}
          onClick={give(() => copy(address))}
        >
          {copied === address ? "Copied" : "Copy link"}
        </Button>
        <Button
          icon={Download}
          disabled={!isReady}
          onClick={give(() => downloadWork(work, `${name} ${exercise.title}`))}
        >
          Download file
        </Button>
      </div>
    </Dialog>
  );
}
