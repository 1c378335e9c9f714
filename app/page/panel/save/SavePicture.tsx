import { FileCode, FileImage, ImageDown } from "lucide-react";
import type { ReactElement } from "react";
import { flushSync } from "react-dom";
import { reasonOf } from "../../../workers/supervised-worker.ts";
import { useStore } from "../../store/store.ts";
import { IconButton } from "../../ui/Button.tsx";
import { Menu, type MenuItem } from "../../ui/Overlay.tsx";
import type { PictureFile } from "./picture-file.ts";

interface SavePictureProps extends Omit<PictureFile, "format"> {
  readonly picture: () => Element | null | undefined;
  /** Present while the picture is zoomed in on a part, and draws nothing else. */
  readonly zoom?: { readonly showAll: () => void; readonly restore: () => void };
}

/** Saves a picture for slides and reports. The code that does it is fetched when it is first used. */
export function SavePicture({ picture, zoom, ...file }: SavePictureProps): ReactElement {
  const save = async (format: PictureFile["format"], widening: typeof zoom): Promise<void> => {
    const { trace, savePicture } = await import("./picture-file.ts");
    if (widening) flushSync(widening.showAll);
    const element = picture();
    const tracing = element && trace(element);
    if (widening) flushSync(widening.restore);
    if (!tracing) throw new Error("It is no longer shown.");
    await savePicture(tracing, { ...file, format });
  };
  const report = (error: unknown): void =>
    useStore.getState().notify({ kind: "problem", text: `The picture was not saved. ${reasonOf(error)}` });
  const items = (verb: string, widening: typeof zoom): MenuItem[] => [
    { icon: FileCode, title: `${verb} as SVG`, perform: () => void save("svg", widening).catch(report) },
    { icon: FileImage, title: `${verb} as PNG`, perform: () => void save("png", widening).catch(report) },
  ];
  return (
    <Menu
      align="end"
      trigger={<IconButton small icon={ImageDown} label="Save the picture" />}
      groups={zoom ? [items("Save all", zoom), items("Save this part", undefined)] : [items("Save", undefined)]}
    />
  );
}
