import { abis } from "../../isa/abi.ts";
import { stackPointer } from "../../isa/registers.ts";
import { pageShift, rights, spanningShift, systemArea } from "../memory.ts";
import { type AccessGroup, mayBeMisaligned } from "./access-plan.ts";
import type { Operation } from "./operation.ts";
import { setOf } from "./register-set.ts";
import { type Code, getLocal, i32, i64, setLocal } from "./wasm/code.ts";
import type { Writer } from "./writer.ts";

/** Where in memory an access goes, once `check` has run. */
export interface Place {
  readonly check: Code;
  readonly index: Code;
  readonly offset: number;
}

export function locate(writer: Writer, operation: Operation, size: number, stores: boolean): Place {
  const [, offset, base] = operation.operands;
  const plan = writer.accesses.get(operation);
  if (plan?.kind === "static") return placeWithin(writer, operation, size, offset, offset + size);
  if (plan?.kind === "frame") return placeWithin(writer, operation, size, 0, writer.info.frame.size);
  if (plan?.kind === "group" && plan.members.length > 1) return locateInGroup(writer, operation, size, plan);
  const local = writer.locals.named("index");
  const index = getLocal(local);
  const right = stores ? rights.write : rights.read;
  const refuse = (): Code => fault(writer, operation);
  const refuseUnlessMisaligned = (): Code => {
    const lastByte = i32.add(index, i32.constant(size - 1));
    return writer.scopes.when(
      i32.or(lacksRight(writer, base, index, 1, right), lacksRight(writer, base, lastByte, 1, right)),
      refuse,
    );
  };
  const getsSecondLook = size > 1 && mayBeMisaligned(operation, writer.target.executable);
  const check = [
    setLocal(local, indexOf(writer, base, offset, offset + size)),
    writer.scopes.when(lacksRight(writer, base, index, size, right), getsSecondLook ? refuseUnlessMisaligned : refuse),
  ];
  return { check, index, offset: 0 };
}

/** The index of the bytes that lie from `start` up to `end` bytes after where the register points. */
function indexOf({ target: { memory }, locals }: Writer, base: number, start: number, end: number): Code {
  const [atZero, address] = [i32.constant(memory.indexOf(start, end - start)), locals.get(i32, base)];
  return memory.isMirrored ? i32.subtract(atZero, address) : i32.add(address, atZero);
}

/** Accesses within one stretch of bytes share its index, and differ only in their offsets. */
function placeWithin(
  writer: Writer,
  { operands: [, offset, base] }: Operation,
  size: number,
  start: number,
  end: number,
): Place {
  const { isMirrored } = writer.target.memory;
  return {
    check: [],
    index: indexOf(writer, base, start, end),
    offset: isMirrored ? end - offset - size : offset - start,
  };
}

/** A group is checked at its start, for rights that reach into the next page. If it fails, the interpreter finds out why. */
function locateInGroup(writer: Writer, operation: Operation, size: number, group: AccessGroup): Place {
  const [, , base] = operation.operands;
  const alignment = mayBeMisaligned(operation, writer.target.executable) ? 1 : group.alignment;
  const start = group.start & -alignment;
  const end = (group.end + alignment - 1) & -alignment;
  const place = placeWithin(writer, operation, size, start, end);
  if (operation !== group.members[0]) return place;
  const right = (group.stores ? rights.write : rights.read) << (end - start > alignment ? spanningShift : 0);
  const isRefused = lacksRight(writer, base, indexOf(writer, base, start, start + alignment), alignment, right);
  return { ...place, check: writer.scopes.when(isRefused, () => writer.defer(operation)) };
}

/**
 * One look-up checks the range, the rights and the alignment: rotating the index brings its lowest bits above the
 * page number, where any that is set selects a table in which no page has any rights.
 */
function lacksRight({ target, locals }: Writer, base: number, index: Code, size: number, right: number): Code {
  const lowBits = Math.log2(size);
  const rotated = lowBits === 0 ? index : i32.rotateRight(index, i32.constant(lowBits));
  const granted = i32.loadByte(
    i32.shiftRightUnsigned(rotated, i32.constant(pageShift - lowBits)),
    systemArea.pageTable,
  );
  const isRefused = i32.isZero(i32.and(granted, i32.constant(right)));
  if (abis[target.executable.abi].pointerSize === 4) return isRefused;
  return i32.or(isRefused, i32.wrap(i64.shiftRightUnsigned(locals.get(i64, base), i64.constant(32))));
}

/** The interpreter repeats the access to raise the fault. If that ends the run, it needs only the address and `$sp`. */
function fault(writer: Writer, operation: Operation): Code {
  if (writer.target.resumesFaults) return writer.defer(operation);
  const { address, operands, isInSlot } = operation;
  return writer.leave("deferred", address, setOf([operands[2], stackPointer]), writer.unpaid - Number(isInSlot));
}
