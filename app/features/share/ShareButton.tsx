import { Download, Link2, TriangleAlert } from "lucide-react";
import { type ReactElement, useState } from "react";
import { embedSnippet, pageAddress, showLink } from "../../page/browser/address.ts";
import { downloadProject } from "../../page/files/transfer.ts";
import { useStore } from "../../page/store/store.ts";
import { linkedWorkOf } from "../../page/store/work-slice.ts";
import { Button } from "../../page/ui/Button.tsx";
import { Dialog } from "../../page/ui/Overlay.tsx";
import { useCopy } from "../../page/ui/use-copy.ts";
import { titleOf } from "../../work/draft.ts";
import { longLink } from "../../work/limits.ts";
import { linkTo } from "../../work/link.ts";
import { presentMoment } from "../debug/follow-program.ts";
import { CopyField } from "./CopyField.tsx";
import { longLinkWarning } from "./long-link.ts";
import { QrButton } from "./QrButton.tsx";
import styles from "./ShareButton.module.css";

export function ShareButton(): ReactElement {
  const [link, setLink] = useState<ReturnType<typeof linkTo>>();
  const copier = useCopy();

  const share = (): void => {
    const made = linkTo({ ...linkedWorkOf(useStore.getState()), diskChanges: [], ...presentMoment() });
    setLink(made);
    if ("problem" in made) return;
    showLink(made.fragment);
    copier.copy(pageAddress(made.fragment));
  };
  const field = (label: string, text: string, action: string, hint: string): ReactElement => (
    <CopyField {...{ label, text, action, hint, copier }} />
  );

  return (
    <>
      <Button icon={Link2} title="Make a link to this program" onClick={share}>
        <span>Share</span>
      </Button>
      {link && (
        <Dialog
          title="Share this program"
          description={`Nothing is uploaded. The link itself holds the files, options and input${presentMoment().moment ? ", and points at this step of the run" : ""}.`}
          onClose={() => setLink(undefined)}
        >
          {"problem" in link ? (
            <ZipInstead warning={link.problem} />
          ) : (
            <>
              {field("Link", pageAddress(link.fragment), "Copy link", "Whoever opens it gets a copy of their own.")}
              {link.fragment.length > longLink && <ZipInstead warning={longLinkWarning(link.fragment)} />}
              {field(
                "Embed",
                embedSnippet(link.fragment, titleOf(useStore.getState())),
                "Copy HTML",
                "Paste this into a course page.",
              )}
              <QrButton link={pageAddress(link.fragment)} />
            </>
          )}
        </Dialog>
      )}
    </>
  );
}

function ZipInstead({ warning }: { readonly warning: string }): ReactElement {
  return (
    <div className={styles.warning}>
      <TriangleAlert aria-hidden />
      <p role="alert">{warning} Send a zip instead: it opens when dropped on this page.</p>
      <Button small icon={Download} onClick={downloadProject}>
        Download zip
      </Button>
    </div>
  );
}
