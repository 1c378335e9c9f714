/** Where the parts of a value lie among its bytes. */

/** Which end of a value has the lowest address: the most significant, or the least. */
export type ByteOrder = "big" | "little";

/** The offset of the `part` least significant bytes in a value of `size` bytes. */
export const lowPartOffset = (order: ByteOrder, size: number, part: number): number =>
  order === "big" ? size - part : 0;

/**
 * How far left a field is shifted in its unit, given the bits that are allocated before it. Those are the most
 * significant ones in big-endian order. The sizes are in bits.
 */
export const shiftOfField = (
  order: ByteOrder,
  unitWidth: number,
  { start, width }: { readonly start: number; readonly width: number },
): number => (order === "big" ? unitWidth - start - width : start);

export const mostSignificantFirst = <Byte>(order: ByteOrder, bytes: ArrayLike<Byte>): Byte[] =>
  order === "big" ? Array.from(bytes) : Array.from(bytes).reverse();

export const unsignedFrom = (order: ByteOrder, bytes: ArrayLike<number>): bigint =>
  mostSignificantFirst(order, bytes).reduce((value, byte) => (value << 8n) | BigInt(byte), 0n);
