export const roundUp = (value: number, unit: number): number => Math.ceil(value / unit) * unit;

export const fitsSigned16 = (value: number): boolean => value >= -0x8000 && value <= 0x7fff;

export const fitsUnsigned16 = (value: number): boolean => value >= 0 && value <= 0xffff;

/** The `%lo` of a 32-bit value: its low half, as a signed number. */
export const lowHalf = (value: number): number => (value << 16) >> 16;

/** The `%hi` of a 32-bit value: what `lui` must load so that adding the signed low half gives the value. */
export const highHalf = (value: number): number => ((value + 0x8000) >> 16) & 0xffff;
