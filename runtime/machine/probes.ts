import type { FunctionInfo, Probe, ProbeValue, ValueLocation } from "../isa/executable.ts";
import { framePointer, stackPointer } from "../isa/registers.ts";
import type { Memory } from "./memory.ts";
import type { Observer } from "./observer.ts";
import { functionAt } from "./program.ts";
import type { Thread } from "./thread.ts";

/** `read` gives a bigint for an `i64` and a number for the rest. It is good only during the call. */
export type ProbeListener = (probe: Probe, read: (value: ProbeValue) => number | bigint, thread: Thread) => void;

/** An observer that reports each probe just before its instruction runs. */
export function observeProbes(listener: ProbeListener): Observer {
  const byFunction = new Map<FunctionInfo, Map<number, Probe[]>>();
  return {
    watch(_instruction, address, { executable, memory }) {
      const info = functionAt(executable, address);
      if (info === undefined) return undefined;
      const byOffset = byFunction.get(info) ?? groupByOffset(info.probes);
      byFunction.set(info, byOffset);
      const probes = byOffset.get(address - info.address);
      if (probes === undefined) return undefined;
      const before = (thread: Thread): void => {
        const top = thread.get(info.frame.usesFramePointer ? framePointer : stackPointer) + info.frame.size;
        for (const probe of probes) listener(probe, (value) => readValue(value, { thread, memory, top }), thread);
      };
      return { before };
    },
  };
}

function groupByOffset(probes: readonly Probe[]): Map<number, Probe[]> {
  const groups = new Map<number, Probe[]>();
  for (const probe of probes) groups.set(probe.offset, [...(groups.get(probe.offset) ?? []), probe]);
  return groups;
}

interface Activation {
  readonly thread: Thread;
  readonly memory: Memory;
  readonly top: number;
}

function readValue({ type, location }: ProbeValue, activation: Activation): number | bigint {
  const { thread, memory, top } = activation;
  switch (location.kind) {
    case "constant":
      return type === "i64" ? BigInt(location.value) : Number(location.value);
    case "pair": {
      const half = (part: ValueLocation): number => Number(readValue({ type: "i32", location: part }, activation));
      return joinHalves(half(location.high), half(location.low));
    }
    case "register":
      return reinterpret(type, thread.words, 2 * location.register);
    case "frame": {
      const size = type === "i64" || type === "f64" ? 8 : 4;
      return reinterpret(type, memory.words, memory.loadIndex(top + location.offset, size) >> 2);
    }
  }
}

/** Registers and the memory's storage both hold the low word first. */
function reinterpret(type: ProbeValue["type"], words: Int32Array, index: number): number | bigint {
  if (type === "i32") return words[index];
  if (type === "i64") return joinHalves(words[index + 1], words[index]);
  return new (type === "f32" ? Float32Array : Float64Array)(words.buffer as ArrayBuffer, 4 * index, 1)[0];
}

function joinHalves(high: number, low: number): bigint {
  return (BigInt(high) << 32n) | BigInt(low >>> 0);
}
