/** The rules of docs/reference/placement.md for the small preset, written the slow and obvious way, to check the model against. */

interface Held {
  readonly line: number;
  isModified: boolean;
}

interface Cpu {
  /** Both with the most recently used last. */
  parts: number[];
  lines: Held[];
  readonly lost: Set<number>;
}

export interface Verdict {
  readonly kind: "firstLevel" | "secondLevel" | "local" | "remote" | "coherence";
  readonly stall: number;
}

const firstSet = (part: number): number => part % 16;
const secondSet = (line: number): number => (line + 37 * Math.floor(line / 32)) % 32;

export class PlainMachine {
  private readonly cpus: Cpu[];
  private readonly homes = new Map<number, number>();

  constructor(count: number) {
    this.cpus = Array.from({ length: count }, () => ({ parts: [], lines: [], lost: new Set() }));
  }

  access(number: number, address: number, isWrite: boolean): Verdict {
    const cpu = this.cpus[number];
    const [part, line] = [Math.floor(address / 32), Math.floor(address / 128)];
    const heldBy = ({ lines }: Cpu): Held | undefined => lines.find((held) => held.line === line);
    const others = this.cpus.filter((other) => other !== cpu && heldBy(other));
    const node = Math.floor(number / 2);
    const home = this.homes.get(Math.floor(address / 1024)) ?? node;
    this.homes.set(Math.floor(address / 1024), home);
    const stall = this.memoryCost(node, home) + (others.some((other) => heldBy(other)?.isModified) ? 98 : 0);

    const isInFirst = cpu.parts.includes(part);
    let verdict: Verdict = isInFirst ? { kind: "firstLevel", stall: 0 } : { kind: "secondLevel", stall: 10 };
    if (!heldBy(cpu))
      verdict = { kind: cpu.lost.delete(line) ? "coherence" : home === node ? "local" : "remote", stall };
    else if (isWrite && others.length > 0) verdict = { kind: "coherence", stall };

    for (const other of others) {
      Object.assign(heldBy(other) ?? {}, { isModified: false });
      if (!isWrite) continue;
      drop(other, line);
      other.lost.add(line);
    }
    const held = heldBy(cpu) ?? { line, isModified: false };
    held.isModified ||= isWrite;
    if (!isInFirst) touchLine(cpu, held);
    touchPart(cpu, part);
    return verdict;
  }

  private memoryCost(node: number, home: number): number {
    if (node === home) return 61;
    const hops = ((node >> 1) ^ (home >> 1)).toString(2).replaceAll("0", "").length;
    return 98 + 20 * (this.cpus.length <= 4 ? 0 : 1 + hops);
  }
}

function drop(cpu: Cpu, line: number): void {
  cpu.lines = cpu.lines.filter((held) => held.line !== line);
  cpu.parts = cpu.parts.filter((part) => Math.floor(part / 4) !== line);
}

function touchLine(cpu: Cpu, held: Held): void {
  cpu.lines = [...cpu.lines.filter((other) => other !== held), held];
  const set = cpu.lines.filter(({ line }) => secondSet(line) === secondSet(held.line));
  if (set.length > 2) drop(cpu, set[0].line);
}

function touchPart(cpu: Cpu, part: number): void {
  cpu.parts = [...cpu.parts.filter((other) => other !== part), part];
  const set = cpu.parts.filter((other) => firstSet(other) === firstSet(part));
  if (set.length > 2) cpu.parts = cpu.parts.filter((other) => other !== set[0]);
}
