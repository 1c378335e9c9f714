/** A nested function becomes an ordinary one. Each call also gives it the addresses and array sizes that it needs. */

import type { Abi } from "../../../runtime/isa/abi.ts";
import { calledFunction } from "../../check/expressions/calls.ts";
import type { FunctionSymbol } from "../../check/symbols.ts";
import type { Call, FunctionDefinition, TranslationUnit } from "../../check/tree.ts";
import type { FunctionType } from "../../check/types.ts";
import type { Node } from "../../check/walk.ts";
import { nestedName } from "../../names/made-up-names.ts";
import { byte, Maker } from "../../parallel/outline/maker.ts";
import { type Originals, rewrite } from "../../parallel/outline/rewrite.ts";

export const linkNameOf = ({ name, nesting }: FunctionSymbol): string =>
  nesting ? nestedName(name, nesting.serial) : name;

export function passCaptures(unit: TranslationUnit, abi: Abi, originals: Originals): TranslationUnit {
  if (!unit.items.some((item) => item.kind === "function" && item.symbol.nesting)) return unit;
  const inCalls = <Root extends Node>(root: Root): Root =>
    rewrite(root, (node) => (node.kind === "call" ? withCaptures(node, abi) : node), originals);
  const items = unit.items.map((item) => {
    if (item.kind !== "function") return item;
    const lengths = item.lengths.map(({ length, value }) => ({ length, value: inCalls(value) }));
    return receivingCaptures({ ...item, lengths, body: inCalls(item.body) }, abi);
  });
  return { ...unit, items };
}

/** The added ones come last, so that messages count the others as they are written, unless `...` is last. */
const joined = <Item>({ variadic }: FunctionType, written: readonly Item[], added: readonly Item[]): Item[] =>
  variadic ? [...added, ...written] : [...written, ...added];

function withCaptures(call: Call, abi: Abi): Call {
  const nesting = calledFunction(call)?.nesting;
  if (!nesting) return call;
  const make = new Maker(abi, call.span);
  const added = [
    ...[...nesting.lengths].map((length) => make.sizeOf({ kind: "array", element: byte, length })),
    ...[...nesting.variables].map((symbol) => make.address(make.name(symbol))),
  ];
  const { signature } = call;
  const parameters =
    signature.parameters &&
    joined(
      signature,
      signature.parameters,
      added.map(({ type }) => ({ name: undefined, type })),
    );
  return { ...call, signature: { ...signature, parameters }, arguments: joined(signature, call.arguments, added) };
}

function receivingCaptures(definition: FunctionDefinition, abi: Abi): FunctionDefinition {
  const { nesting, span } = definition.symbol;
  if (!nesting) return definition;
  const make = new Maker(abi, span);
  const sizes = [...nesting.lengths].map((length) => ({
    length,
    symbol: { ...make.temporary("length", make.size), isParameter: true },
  }));
  const added = [
    ...sizes.map(({ symbol }) => ({ symbol, passedAs: symbol.type })),
    ...[...nesting.variables].map((symbol) => ({ symbol, passedAs: make.pointerTo(symbol.type), isCaptured: true })),
  ];
  return {
    ...definition,
    parameters: joined(definition.type, definition.parameters, added),
    lengths: [...sizes.map(({ length, symbol }) => ({ length, value: make.name(symbol) })), ...definition.lengths],
  };
}
