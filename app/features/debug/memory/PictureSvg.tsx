import { type ComponentProps, memo, type ReactElement, useId } from "react";
import type { Box, Glyph, Label, Rectangle, Shape, Tone } from "./scene/figure.ts";
import type { Scene } from "./scene/scene.ts";
import type { Wire } from "./scene/wires.ts";

interface PictureSvgProps extends ComponentProps<"svg"> {
  readonly scene: Scene;
  readonly scale?: number;
  /** The key of a cell or a block. */
  readonly selected?: string;
}

const inks: Readonly<Partial<Record<Label["tone"], string>>> = {
  plain: "text",
  muted: "text-muted",
  inverse: "surface",
};
const ink = (tone: Label["tone"]): string => `var(--${inks[tone] ?? tone})`;
const isGrey = (tone: Tone): boolean => tone === "plain" || tone === "muted";
const tint = (tone: Tone): string => `var(--${isGrey(tone) ? "surface-hover" : `${tone}-soft`})`;
const edge = (tone: Tone): string => (isGrey(tone) ? "var(--border-strong)" : ink(tone));
const wireTones = ["accent", "teal", "red"] as const;
const toneOf = ({ state, isFromBlock }: Wire): Tone => (state === "dangling" ? "red" : isFromBlock ? "teal" : "accent");

/** A picture of memory. It uses no style sheet, and needs from outside only the design's colours and its code font. */
export function PictureSvg({ scene, scale = 1, selected, ...rest }: PictureSvgProps): ReactElement {
  const id = useId();
  const { width, height, places, marked } = scene;
  const chosen = places.get(selected ?? "");
  return (
    <svg
      aria-hidden="true"
      xmlns="http://www.w3.org/2000/svg"
      viewBox={`0 0 ${width} ${height}`}
      width={Math.floor(width * scale)}
      height={Math.floor(height * scale)}
      style={{
        fontFamily: "var(--font-code)",
        fontVariantLigatures: "none",
        textRendering: "geometricPrecision",
        whiteSpace: "pre",
      }}
      {...rest}
    >
      <defs>
        <pattern id={`${id}unset`} width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
          <rect width="6" height="6" fill="var(--surface)" />
          <rect width="3" height="6" fill="var(--surface-hover)" />
        </pattern>
        {wireTones.map((tone) => (
          <marker
            key={tone}
            id={id + tone}
            viewBox="0 0 10 10"
            refX="9"
            refY="5"
            markerWidth="8"
            markerHeight="8"
            markerUnits="userSpaceOnUse"
            orient="auto"
          >
            <path d="M0 .6L10 5L0 9.4L2 5z" fill={ink(tone)} />
          </marker>
        ))}
      </defs>
      <Contents scene={scene} id={id} selected={selected} />
      {chosen && <Ring at={chosen} tone="accent" />}
      {marked && <Ring at={marked} tone="red" />}
    </svg>
  );
}

/** Zooming does not draw this again. */
const Contents = memo(function Contents(props: {
  scene: Scene;
  id: string;
  selected: string | undefined;
}): ReactElement {
  const { scene, id, selected } = props;
  const isAbove = (shape: Shape): boolean => shape.kind !== "box" || shape.role === "pill";
  const draw = (shape: Shape): ReactElement => {
    const key = `${shape.kind} ${"role" in shape ? shape.role : ""} ${shape.x} ${shape.y} ${"key" in shape ? shape.key : ""}`;
    if (shape.kind === "box") return <BoxShape key={key} box={shape} id={id} />;
    return shape.kind === "text" ? <Text key={key} label={shape} /> : <GlyphShape key={key} glyph={shape} />;
  };
  return (
    <>
      {scene.shapes.filter((shape) => !isAbove(shape)).map(draw)}
      <g fill="none" pointerEvents="none">
        {scene.wires.map((wire) => (
          <g key={wire.from} opacity={wire.isToParent && wire.from !== selected ? 0.4 : undefined}>
            <path
              d={wire.path}
              stroke={ink(toneOf(wire))}
              strokeWidth={wire.from === selected || wire.to === selected ? 2.75 : 1.5}
              strokeDasharray={wire.state === "dangling" ? "5 3" : wire.state === "past-end" ? "1.5 3" : undefined}
              markerEnd={`url(#${id}${toneOf(wire)})`}
            />
            <circle cx={wire.points[0][0]} cy={wire.points[0][1]} r="3.25" fill={ink(toneOf(wire))} />
          </g>
        ))}
      </g>
      {scene.shapes.filter(isAbove).map(draw)}
    </>
  );
});

function BoxShape({ box, id }: { readonly box: Box; readonly id: string }): ReactElement {
  const { x, y, width, height, role, tone, key, foldKey, tip, isChanged, isUnset, isDashed } = box;
  const isYellow = isChanged && tone !== "red";
  const cellFill = isUnset ? `url(#${id}unset)` : isGrey(tone) ? "var(--surface)" : tint(tone);
  const looks: Record<Box["role"], ComponentProps<"rect">> = {
    area: { fill: "transparent" },
    card: {
      fill: isDashed ? tint(tone) : "var(--surface-raised)",
      stroke: edge(tone),
      rx: height > 60 || width > 110 ? 5 : 2,
    },
    title: {
      fill: tint(tone),
      x: x + 0.5,
      y: y + 0.5,
      width: width - 1,
      height: height - 1,
      rx: 4.5,
      pointerEvents: "none",
    },
    outline: { fill: "none", stroke: ink(tone), strokeWidth: tone === "accent" ? 2 : 1.25, rx: 2 },
    pill: { fill: ink(tone), rx: 4 },
    cell: {
      fill: isYellow ? "var(--highlight)" : cellFill,
      stroke: edge(tone === "red" ? tone : "plain"),
      rx: 1.5,
      cursor: "pointer",
    },
  };
  return (
    <>
      <rect
        {...{ x, y, width, height }}
        {...looks[role]}
        strokeDasharray={isDashed ? "4 2.5" : undefined}
        data-key={key}
        data-fold={foldKey}
      >
        {tip && <title>{tip}</title>}
      </rect>
      {/* A folded corner, for those who cannot see the tint. */}
      {isYellow && <path d={`M${x + 0.5} ${y + 0.5}h6l-6 6z`} fill="var(--yellow)" pointerEvents="none" />}
    </>
  );
}

function Text({ label: { x, y, width, size, text, tone, isBold } }: { readonly label: Label }): ReactElement {
  return (
    <text
      x={x + width / 2}
      y={y + size * 0.86}
      textAnchor="middle"
      fontSize={size}
      fontWeight={isBold ? 700 : undefined}
      fill={ink(tone)}
      pointerEvents="none"
    >
      {text}
    </text>
  );
}

function GlyphShape({
  glyph: { kind, x, y, width, height, tone },
}: {
  readonly glyph: Glyph;
}): ReactElement | undefined {
  const middle = y + height / 2;
  const paths: Record<Glyph["kind"], string> = {
    dot: "",
    stub: `M${x} ${middle}a2.5 2.5 0 0 1 5 -.7H${x + width - 6}V${y + 0.5}L${x + width} ${middle}L${x + width - 6} ${y + height - 0.5}V${middle + 0.7}H${x + 5}a2.5 2.5 0 0 1 -5 -.7z`,
    slash: `M${x} ${y + height}h1.5L${x + width} ${y}h-1.5z`,
    "notch-up": `M${x} ${y + height}h${width}l${-width / 2} ${-height}z`,
    "notch-down": `M${x} ${y}h${width}l${-width / 2} ${height}z`,
    "notch-right": `M${x} ${y}v${height}l${width} ${-height / 2}z`,
  };
  return kind === "dot" ? undefined : <path d={paths[kind]} fill={ink(tone)} pointerEvents="none" />;
}

function Ring({ at: { x, y, width, height }, tone }: { readonly at: Rectangle; readonly tone: Tone }): ReactElement {
  return (
    <rect
      x={x - 2}
      y={y - 2}
      width={width + 4}
      height={height + 4}
      rx="4"
      fill="none"
      stroke={ink(tone)}
      strokeWidth="2.5"
      pointerEvents="none"
    />
  );
}
