import { formatNumber } from "../../../runtime/observe/words.ts";
import { pageAddress } from "../../page/browser/address.ts";

export const longLinkWarning = (fragment: string): string =>
  `This link has ${formatNumber(pageAddress(fragment).length)} characters, and mail or chat may cut it short.`;
