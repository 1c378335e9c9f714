import { Check, Link, RotateCcw } from "lucide-react";
import type { ReactElement } from "react";
import { pageAddress } from "../../page/browser/address.ts";
import { useStore } from "../../page/store/store.ts";
import { IconButton } from "../../page/ui/Button.tsx";
import { useCopy } from "../../page/ui/use-copy.ts";
import type { Lesson } from "../../work/lesson.ts";
import { lessonNamed, lessons, startingWork } from "./catalogue.ts";
import { Frame, Unreadable } from "./Frame.tsx";
import { lessonFragment, openLesson } from "./open-lesson.ts";
import { Steps } from "./Steps.tsx";

export default function LessonView({ onClose }: { readonly onClose: () => void }): ReactElement {
  const lesson = lessonNamed(useStore((state) => state.lesson));
  if (!lesson)
    return <Unreadable name="Lesson" title="This site does not have the lesson that the program came from" />;
  const number = lessons.indexOf(lesson) + 1;
  const next = lessons.at(number);
  return (
    <Frame
      key={lesson.id}
      name="Lesson"
      place={`Lesson ${number} · ${lesson.topic}`}
      actions={<Actions lesson={lesson} />}
      onClose={onClose}
    >
      <Steps
        id={lesson.id}
        exercise={lesson}
        kind="lesson"
        next={next && { label: "Next lesson", open: () => openLesson(next.id) }}
      />
    </Frame>
  );
}

function Actions({ lesson }: { readonly lesson: Lesson }): ReactElement {
  const restoreWork = useStore((state) => state.restoreWork);
  const { copied, copy } = useCopy();
  return (
    <>
      <IconButton
        small
        icon={copied ? Check : Link}
        label={copied ? "Link copied" : "Copy a link to this lesson"}
        onClick={() => copy(pageAddress(lessonFragment(lesson.id)))}
      />
      <IconButton
        small
        icon={RotateCcw}
        label="Restore the lesson's program"
        onClick={() => restoreWork(startingWork(lesson))}
      />
    </>
  );
}
