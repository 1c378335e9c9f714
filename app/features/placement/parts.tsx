/** The small pieces that the panel's views share. */

import { type ReactElement, type ReactNode, useRef } from "react";
import type { Span } from "../../../compiler/source/span.ts";
import type { PastSource } from "../../page/panel/past-source.ts";
import { SavePicture } from "../../page/panel/save/SavePicture.tsx";
import { LinkButton } from "../../page/ui/Button.tsx";
import styles from "./placement.module.css";

interface SectionProps {
  readonly title: string;
  readonly controls?: ReactNode;
  /** Present if it shows a chart in SVG, which can be saved under this name. */
  readonly chartName?: string;
  readonly children: ReactNode;
}

export function Section({ title, controls, chartName, children }: SectionProps): ReactElement {
  const section = useRef<HTMLElement>(null);
  const chart = (): Element | null | undefined => section.current?.querySelector('svg[role="img"]');
  return (
    <section ref={section} aria-label={title} className={styles.section}>
      <div className={styles.row}>
        <h2>{title}</h2>
        {controls}
        {chartName && <SavePicture name={chartName} heading={title} picture={chart} />}
      </div>
      {children}
    </section>
  );
}

export function PlaceLink({ source, span }: { readonly source: PastSource; readonly span: Span }): ReactElement {
  return <LinkButton onClick={() => source.reveal(span)}>{source.placeOf(span)}</LinkButton>;
}
