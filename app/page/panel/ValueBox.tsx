import type { CSSProperties, ReactElement } from "react";
import type { ShownType, ShownValue } from "../../../compiler/explain/scalar.ts";
import { counted } from "../../../runtime/observe/words.ts";
import { classNames } from "../ui/class-names.ts";
import styles from "./ValueBox.module.css";

interface ValueBoxProps {
  readonly type: ShownType;
  readonly value?: ShownValue;
  /** A value of the same size to set the bits against. Those that are not the same are marked. */
  readonly against?: ShownValue;
}

/** Colours the text and the ground by the class of a type. The type's name always stands there too. */
export const tintOf = (type: ShownType): string => classNames(styles.tint, styles[type.class]);

/** A type, drawn with one cell for each of its bytes; given a value, with the value and its bits instead. */
export function ValueBox({ type, value, against }: ValueBoxProps): ReactElement {
  const bytes = type.width ? type.width / 8 : type.size;
  return (
    <div className={classNames(styles.box, tintOf(type))}>
      <code className={styles.type}>{type.name}</code>
      {type.alias && <span className={styles.size}>written {type.alias}</span>}
      {value ? (
        <>
          <Figures text={value.text} />
          {value.hex !== "" && <Bits hex={value.hex} against={against?.hex} width={type.width} />}
        </>
      ) : (
        type.size > 0 && (
          <span className={styles.size}>
            <span
              className={styles.cells}
              style={{ width: `${Math.min(bytes, 8) * 0.4375}rem`, backgroundSize: `${100 / Math.max(bytes, 1)}%` }}
            />
            {counted(bytes * 8, "bit")}
          </span>
        )
      )}
    </div>
  );
}

/** A number shrinks to fit its container, and never breaks. A long double's second part may take a line of its own. */
export function Figures({ text }: { readonly text: string }): ReactElement {
  const [first, ...rest] = text.split(" ");
  const second = rest.join(" ");
  return (
    <code className={styles.value} style={{ "--figures": Math.max(first.length, second.length) } as CSSProperties}>
      <span>{first}</span> {second && <span>{second}</span>}
    </code>
  );
}

const bitsOf = (hex: string): string =>
  BigInt(`0x${hex}`)
    .toString(2)
    .padStart(hex.length * 4, "0");

interface BitsProps {
  readonly hex: string;
  readonly against: string | undefined;
  /** That of a bit-field, which has only so many of the low bits. */
  readonly width: number | undefined;
}

function Bits({ hex, against, width = hex.length * 4 }: BitsProps): ReactElement {
  const bits = bitsOf(hex);
  const others = against?.length === hex.length ? bitsOf(against) : bits;
  const digits = [...bits].map((bit, place) => ({ bit, place }));
  // Lines break only between halfwords, so that each holds two bytes or four.
  const halfwords = digits
    .filter(({ place }) => place % 16 === 0)
    .map(({ place }) => digits.slice(Math.max(place, bits.length - width), place + 16))
    .filter(({ length }) => length > 0);
  return (
    <span role="img" aria-label={`Bits, in hexadecimal: ${hex}`} title={`0x${hex}`} className={styles.bits}>
      {halfwords.map((halfword) => (
        <span key={halfword[0].place}>
          {halfword.flatMap(({ bit, place }) => [
            place % 16 === 8 && " ",
            bit === others[place] ? bit : <mark key={place}>{bit}</mark>,
          ])}
        </span>
      ))}
    </span>
  );
}
