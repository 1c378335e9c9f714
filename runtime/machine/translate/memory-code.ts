import { instructionTable } from "../../isa/instructions.ts";
import { hiddenRegisters } from "../thread.ts";
import { locate, type Place } from "./access-check.ts";
import type { Operation } from "./operation.ts";
import {
  type Code,
  choose,
  control,
  f32,
  f64,
  type IntegerType,
  i32,
  i64,
  type Load,
  type Store,
  type ValueType,
} from "./wasm/code.ts";
import type { Translation, Writer } from "./writer.ts";

type Typed = { readonly type: ValueType };

function place(writer: Writer, operation: Operation): Place {
  const { kind, size = 1 } = instructionTable[operation.mnemonic].access ?? {};
  return locate(writer, operation, size, kind === "store");
}

function load(type: Typed, read: Load): Translation {
  return ([rt], writer, operation) => {
    const { check, index, offset } = place(writer, operation);
    return [check, writer.locals.set(type, rt, read(index, offset))];
  };
}

function store(type: Typed, write: Store): Translation {
  return ([rt], writer, operation) => {
    const { check, index, offset } = place(writer, operation);
    return [check, write(index, writer.locals.get(type, rt), offset)];
  };
}

/** Merges the part of a word on one side of an address into a register, or that of a register into the word. */
function merge(
  direction: "load" | "store",
  shift: "shiftLeft" | "shiftRightUnsigned",
  side: "left" | "right",
): Translation {
  return ([rt], writer, operation) => {
    const { locals } = writer;
    const { check, index } = locate(writer, operation, 1, direction === "store");
    const wordIndex = i32.and(index, i32.constant(-4));
    // The low bits of the index count the less significant bytes of the word.
    const bytes = i32.and(side === "right" ? index : i32.xor(index, i32.constant(3)), i32.constant(3));
    const shifted = (value: Code): Code => i32[shift](value, i32.shiftLeft(bytes, i32.constant(3)));
    const over = (kept: Code, source: Code): Code =>
      i32.or(i32.and(kept, i32.xor(shifted(i32.constant(-1)), i32.constant(-1))), shifted(source));
    const [register, word] = [locals.get(i32, rt), i32.load(wordIndex)];
    return [
      check,
      direction === "load" ? locals.set(i32, rt, over(register, word)) : i32.store(wordIndex, over(word, register)),
    ];
  };
}

const origin = i32.constant(0);

function loadLinked(type: IntegerType): Translation {
  return ([rt], writer, operation) => {
    const { locals } = writer;
    const { check, index, offset } = place(writer, operation);
    const [linkIndex, linkValue] = [locals.homeOf(hiddenRegisters.linkIndex), locals.homeOf(hiddenRegisters.linkValue)];
    const value = type.loadAtomically(index, offset);
    return [
      check,
      i32.store(origin, i32.add(index, i32.constant(offset)), linkIndex),
      i64.store(origin, type === i32 ? i64.extend(value) : value, linkValue),
      locals.set(type, rt, type.load(origin, linkValue)),
    ];
  };
}

function storeConditional(type: IntegerType): Translation {
  return ([rt], writer, operation) => {
    const { locals } = writer;
    const { check, index, offset } = place(writer, operation);
    const linkIndex = locals.homeOf(hiddenRegisters.linkIndex);
    const seen = type.load(origin, locals.homeOf(hiddenRegisters.linkValue));
    const isWatched = i32.equal(i32.add(index, i32.constant(offset)), i32.load(origin, linkIndex));
    const hasSwapped = type.equal(type.compareExchange(index, [seen, locals.get(type, rt)], offset), seen);
    return [
      check,
      locals.set(i32, rt, choose("i32", isWatched, hasSwapped, i32.constant(0))),
      i32.store(origin, i32.constant(0), linkIndex),
    ];
  };
}

export const memoryCode = {
  lb: load(i32, i32.loadSignedByte),
  lbu: load(i32, i32.loadByte),
  lh: load(i32, i32.loadSignedHalf),
  lhu: load(i32, i32.loadHalf),
  lw: load(i32, i32.load),
  lwu: load(i64, (index, offset) => i64.extendUnsigned(i32.load(index, offset))),
  ld: load(i64, i64.load),
  lwc1: load(f32, f32.load),
  ldc1: load(f64, f64.load),
  sb: store(i32, i32.storeByte),
  sh: store(i32, i32.storeHalf),
  sw: store(i32, i32.store),
  sd: store(i64, i64.store),
  swc1: store(f32, f32.store),
  sdc1: store(f64, f64.store),
  lwl: merge("load", "shiftLeft", "left"),
  lwr: merge("load", "shiftRightUnsigned", "right"),
  swl: merge("store", "shiftRightUnsigned", "left"),
  swr: merge("store", "shiftLeft", "right"),
  ll: loadLinked(i32),
  lld: loadLinked(i64),
  sc: storeConditional(i32),
  scd: storeConditional(i64),
  sync: () => control.fence,
  pref: () => [],
} satisfies Record<string, Translation>;
