import { stackPointer } from "../../isa/registers.ts";
import { pageShift, rights, spanningShift, systemArea } from "../memory.ts";
import type { AccessGroup } from "./access-plan.ts";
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
  if (plan?.kind === "static") return { check: [], index: indexBelow(writer, base, offset + size), offset: 0 };
  if (plan?.kind === "frame") {
    const top = writer.info.frame.size;
    return { check: [], index: indexBelow(writer, base, top), offset: top - offset - size };
  }
  if (plan?.kind === "group" && plan.members.length > 1) return locateInGroup(writer, operation, size, plan);
  const local = writer.locals.named("index");
  const isRefused = lacksRight(writer, base, getLocal(local), size, stores ? rights.write : rights.read);
  const check = [
    setLocal(local, indexBelow(writer, base, offset + size)),
    writer.scopes.when(isRefused, () => fault(writer, operation)),
  ];
  return { check, index: getLocal(local), offset: 0 };
}

/** The index of the bytes that end `end` bytes after where the register points. */
function indexBelow({ target, locals }: Writer, base: number, end: number): Code {
  return i32.subtract(i32.constant(target.memory.top - end), locals.get(i32, base));
}

/** A group is checked at its start, for rights that reach into the next page. If it fails, the interpreter finds out why. */
function locateInGroup(writer: Writer, operation: Operation, size: number, group: AccessGroup): Place {
  const [, offset, base] = operation.operands;
  const { alignment } = group;
  const start = group.start & -alignment;
  const end = (group.end + alignment - 1) & -alignment;
  const place = { check: [], index: indexBelow(writer, base, end), offset: end - offset - size };
  if (operation !== group.members[0]) return place;
  const right = (group.stores ? rights.write : rights.read) << (end - start > alignment ? spanningShift : 0);
  const isRefused = lacksRight(writer, base, indexBelow(writer, base, start + alignment), alignment, right);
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
  if (target.executable.abi !== "64") return isRefused;
  return i32.or(isRefused, i32.wrap(i64.shiftRightUnsigned(locals.get(i64, base), i64.constant(32))));
}

/** The interpreter repeats the access to raise the fault. If that ends the run, it needs only the address and `$sp`. */
function fault(writer: Writer, operation: Operation): Code {
  if (writer.target.resumesFaults) return writer.defer(operation);
  const { address, operands, isInSlot } = operation;
  return writer.leave("deferred", address, setOf([operands[2], stackPointer]), writer.unpaid - Number(isInSlot));
}
