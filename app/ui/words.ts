const numbers = new Intl.NumberFormat("en-US");

export const formatCount = (count: number): string => numbers.format(count);

export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
