import type { ReactElement } from "react";
import type { ShownType, ShownValue } from "../../../compiler/explain/scalar.ts";
import { classNames } from "../../ui/class-names.ts";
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
  return (
    <div className={classNames(styles.box, tintOf(type))}>
      <code className={styles.type}>{type.name}</code>
      {type.alias && <span className={styles.size}>written {type.alias}</span>}
      {value ? (
        <>
          <code className={styles.value}>{value.text}</code>
          <Bits hex={value.hex} against={against?.hex} />
        </>
      ) : (
        type.size > 0 && (
          <span className={styles.size}>
            <span
              className={styles.cells}
              style={{ width: `${Math.min(type.size, 8) * 0.4375}rem`, backgroundSize: `${100 / type.size}%` }}
            />
            {type.size * 8} bits
          </span>
        )
      )}
    </div>
  );
}

const bitsOf = (hex: string): string =>
  BigInt(`0x${hex}`)
    .toString(2)
    .padStart(hex.length * 4, "0");

function Bits({ hex, against }: { readonly hex: string; readonly against: string | undefined }): ReactElement {
  const bits = bitsOf(hex);
  const others = against?.length === hex.length ? bitsOf(against) : bits;
  const offsets = (count: number, stride: number): number[] =>
    Array.from({ length: count }, (_, index) => index * stride);
  return (
    <span role="img" aria-label={`Bits, in hexadecimal: ${hex}`} title={`0x${hex}`} className={styles.bits}>
      {offsets(bits.length / 8, 8).map((byte) => (
        <span key={byte}>
          {offsets(8, 1).map((bit) =>
            bits[byte + bit] === others[byte + bit] ? bits[byte + bit] : <mark key={bit}>{bits[byte + bit]}</mark>,
          )}
        </span>
      ))}
    </span>
  );
}
