/** Initializers of automatic objects. */

import { unqualified } from "../../check/classify.ts";
import { evaluateConstant } from "../../check/constant.ts";
import { alignmentOf } from "../../check/measure.ts";
import type { Initializer, InitializerStore } from "../../check/tree.ts";
import { offsetBy } from "./builder.ts";
import type { Lowering, Place } from "./context.ts";
import { clear, clearBytes, copyBytes, write } from "./memory.ts";
import { fixedSizeOf } from "./representation.ts";
import { extentOf, imageOf, isStringStore } from "./static-image.ts";

/** With more constant stores than this, copying a ready-made image is shorter. An observer sees more one by one. */
const mostSingleStores = { plain: 12, observed: 200 };

export function initialize(lowering: Lowering, place: Place, { stores, span }: Initializer): void {
  const size = fixedSizeOf(place.type);
  if (suitsTemplate(lowering, stores, size)) {
    const image = imageOf(stores, lowering.data, lowering.abi);
    const symbol = lowering.data.addTemplate(image, span);
    copyBytes(lowering, place.address, { kind: "symbol", symbol, offset: 0 }, image.bytes.length);
    clearBytes(lowering, offsetBy(place.address, image.bytes.length), size - image.bytes.length);
    return;
  }
  if (!coversAll(stores, size)) clear(lowering, place);
  for (const store of stores) {
    const { offset, bits, value } = store;
    // Initialization is not an atomic access (C11 7.17.2.1).
    const type = unqualified(store.type);
    const address = offsetBy(place.address, offset);
    const isUnaligned = alignmentOf(type) > alignmentOf(place.type) || offset % alignmentOf(type) !== 0;
    if (isStringStore(store)) copyBytes(lowering, address, lowering.place(value).address, extentOf(store) - offset);
    else write(lowering, { type, address, bits, isVolatile: place.isVolatile, isUnaligned }, lowering.value(value));
  }
}

function suitsTemplate({ observe }: Lowering, stores: readonly InitializerStore[], size: number): boolean {
  if (stores.length <= mostSingleStores[observe ? "observed" : "plain"]) return false;
  const isConstant = (store: InitializerStore): boolean =>
    isStringStore(store) || evaluateConstant(store.value) !== undefined;
  // A few designators far into a big array would make an image that is nearly all zeros.
  return size <= stores.length * 256 && stores.every(isConstant);
}

function coversAll(stores: readonly InitializerStore[], size: number): boolean {
  let covered = 0;
  for (const store of stores) {
    if (store.bits || store.offset !== covered) return false;
    covered = extentOf(store);
  }
  return covered === size;
}
