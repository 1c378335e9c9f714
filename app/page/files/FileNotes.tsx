/** The strips between the tabs and the code, on whatever is unusual about the project or the open file. */
import { type ReactElement, type ReactNode, useMemo } from "react";
import { joinWords } from "../../../compiler/options/words.ts";
import type { SourceFile } from "../../../compiler/source/span.ts";
import type { Plan } from "../../run/project/plan.ts";
import type { Stray } from "../../run/project/stray.ts";
import { bytesOf, filesOf, plainTextOf } from "../../work/contents.ts";
import { looksBinary } from "../../work/decode.ts";
import { encodingTitle, encodingTitles } from "../../work/encodings.ts";
import { isMakefile, listed, nameAsC } from "../../work/names.ts";
import { isPicture } from "../../work/pictures/kinds.ts";
import type { BinaryFile, Reading } from "../../work/work.ts";
import { selectActiveFile } from "../store/selection-slice.ts";
import { useSettled } from "../store/settled.ts";
import { useStore } from "../store/store.ts";
import { Button } from "../ui/Button.tsx";
import { Select } from "../ui/Field.tsx";
import { changeEncoding, compileAsC, editAsText } from "./conversions.ts";
import styles from "./FileNotes.module.css";
import { PictureButton } from "./Picture.tsx";

export function FileNotes(): ReactElement {
  const name = useStore(selectActiveFile);
  const file = useSettled((state) => filesOf(state).find((each) => each.name === name));
  const plan = useStore((state) => state.plan);
  const stray = useStore((state) => state.stray);
  const reading = useStore(({ readings }) => readings.find((each) => each.name === name));
  return (
    <section aria-label="About this file" className={styles.notes}>
      {plan && <ProgramChoice plan={plan} open={name} />}
      {stray && <StrayOffer stray={stray} />}
      {plan && isMakefile(name) && <MakefileSummary plan={plan} name={name} />}
      {reading && <EncodingChoice reading={reading} />}
      {file && !stray && "bytes" in file && <KeptBytes file={file} />}
      {file && "text" in file && isPicture(file) && <TextPicture file={file} />}
    </section>
  );
}

const Strip = ({
  isWarning,
  children,
}: {
  readonly isWarning?: boolean;
  readonly children: ReactNode;
}): ReactElement => (
  <div className={styles.strip} data-warning={isWarning}>
    {children}
  </div>
);

function ProgramChoice({ plan, open }: { readonly plan: Plan; readonly open: string }): ReactElement | undefined {
  const chosen = useStore((state) => state.chosenMain);
  const chooseMain = useStore((state) => state.chooseMain);
  const { mains, main, units } = plan;
  const isOutside = plan.unused.includes(open);
  if (main === undefined || (mains.length < 2 && !isOutside && chosen === undefined)) return undefined;
  const helpers = units.filter((name) => name !== main);
  return (
    <Strip>
      <Select
        small
        label="Program"
        value={chosen === main ? main : ""}
        summary={main}
        choices={[{ value: "", title: "Whichever is open" }, ...mains.map((name) => ({ value: name, title: name }))]}
        onChange={(name) => chooseMain(name || undefined)}
      />
      <p>
        {helpers.length > 0 && `With ${listed(helpers, 3)}. `}
        {isOutside
          ? "The open file is not compiled as a part of it."
          : chosen !== main && mains.length > 1 && "To run another, open its file."}
      </p>
    </Strip>
  );
}

function StrayOffer({ stray: { name, cPlusPlus, isSound } }: { readonly stray: Stray }): ReactElement {
  const newName = useStore((state) =>
    nameAsC(
      name,
      filesOf(state).map((file) => file.name),
    ),
  );
  if (cPlusPlus) {
    return (
      <Strip isWarning>
        <p>
          <strong>{name} is C++.</strong> {cPlusPlus}
        </p>
      </Strip>
    );
  }
  return (
    <Strip isWarning>
      <p>
        <strong>{name} looks like C,</strong> but only .c files are compiled.
        {!isSound && " As C, it has errors that are yet to be mended."}
      </p>
      <Button small variant="primary" title={`Renames it to ${newName}`} onClick={() => compileAsC(name, newName)}>
        Compile as C
      </Button>
    </Strip>
  );
}

function MakefileSummary({ plan, name }: { readonly plan: Plan; readonly name: string }): ReactElement {
  const { makefile, makeFlags, units } = plan;
  const options =
    makeFlags.length > 0 ? `It gives the options ${joinWords(makeFlags)}.` : "It gives no -I, -D or -std.";
  return (
    <Strip>
      <p>
        A Makefile is read, and never run.{" "}
        {makefile === name
          ? `${options} The program is made of ${listed(units)}.`
          : "Nothing is taken from this one for the program."}
      </p>
    </Strip>
  );
}

function EncodingChoice({ reading }: { readonly reading: Reading }): ReactElement {
  const encodings = [...new Set([...Object.keys(encodingTitles), reading.encoding])];
  return (
    <Strip>
      <Select
        small
        label="Encoding"
        value={reading.encoding}
        choices={encodings.map((value) => ({ value, title: encodingTitle(value) }))}
        onChange={(encoding) => changeEncoding(reading, encoding)}
      />
      <p>If the text looks wrong, choose another.</p>
    </Strip>
  );
}

function KeptBytes({ file }: { readonly file: BinaryFile }): ReactElement | undefined {
  const text = useMemo(() => plainTextOf(file.bytes), [file]);
  if (looksBinary(file.bytes) || isPicture(file) || (text === undefined && !/\.(txt|csv|in)$/i.test(file.name)))
    return undefined;
  const oddity =
    text === undefined
      ? "is not UTF-8"
      : text.includes("\r")
        ? "ends its lines in \\r\\n"
        : "starts with a byte-order mark";
  return (
    <Strip>
      <p>This file {oddity}. The program reads it byte for byte.</p>
      <Button small title="Makes it UTF-8, with lines that end in \n" onClick={() => editAsText(file)}>
        Convert and edit
      </Button>
    </Strip>
  );
}

function TextPicture({ file }: { readonly file: SourceFile }): ReactElement {
  const picture = useMemo(() => ({ name: file.name, bytes: bytesOf(file) }), [file]);
  return (
    <Strip>
      <PictureButton file={picture} />
    </Strip>
  );
}
