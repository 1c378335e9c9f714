/** The loads and stores of a target that lets them use any address. */
import type { Mnemonic } from "../../isa/instructions.ts";
import { Flow, type StepMaker, setHalves, setWord } from "./step.ts";

type Move = (words: Int32Array, register: number, view: DataView, index: number) => void;

function access(kind: "load" | "store", size: number, move: Move): StepMaker {
  return ([rt, offset, base], { memory }) =>
    (r) => {
      move(r, rt, memory.view, memory.misalignedIndex(r[base] + offset, size, kind));
      return Flow.proceed;
    };
}

const loadUnsignedWord = access("load", 4, (r, rt, view, index) => setHalves(r, rt, 0, view.getInt32(index, true)));
const loadDoubleword = access("load", 8, (r, rt, view, index) =>
  setHalves(r, rt, view.getInt32(index + 4, true), view.getInt32(index, true)),
);
const storeWord = access("store", 4, (r, rt, view, index) => view.setInt32(index, r[rt], true));
const storeDoubleword = access("store", 8, (r, rt, view, index) => {
  view.setInt32(index, r[rt], true);
  view.setInt32(index + 4, r[rt + 1], true);
});

export const misalignedSteps: Readonly<Partial<Record<Mnemonic, StepMaker>>> = {
  lh: access("load", 2, (r, rt, view, index) => setWord(r, rt, view.getInt16(index, true))),
  lhu: access("load", 2, (r, rt, view, index) => setWord(r, rt, view.getUint16(index, true))),
  lw: access("load", 4, (r, rt, view, index) => setWord(r, rt, view.getInt32(index, true))),
  lwu: loadUnsignedWord,
  lwc1: loadUnsignedWord,
  ld: loadDoubleword,
  ldc1: loadDoubleword,
  sh: access("store", 2, (r, rt, view, index) => view.setInt16(index, r[rt], true)),
  sw: storeWord,
  swc1: storeWord,
  sd: storeDoubleword,
  sdc1: storeDoubleword,
};
