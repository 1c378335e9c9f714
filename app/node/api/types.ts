/** The package's public types. This file imports nothing, so that its declarations stand alone. */

/** One source, which becomes main.c, or sources and headers by name. Bytes are decoded as files are. */
export type Sources = string | Readonly<Record<string, string | Uint8Array>>;

/** Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** A variable, a member or an element at a finding of Check, as C writes it: `head->next` and `NULL`. */
export interface NamedValue {
  readonly name: string;
  readonly value: string;
  readonly note?: string;
  /** "null" is only for the pointer that was followed. */
  readonly flaw?: "unset" | "null" | "dangling" | "outside";
}

export interface StackFrame extends Place {
  readonly function: string;
  /** How many calls of a recursion it stands for. */
  readonly repeats?: number;
  /** Present if it stands for so many calls that are left out. */
  readonly omitted?: number;
  /** With `check`. Those of a recursion's innermost call, and of its first. */
  readonly arguments?: readonly NamedValue[];
  readonly firstArguments?: readonly NamedValue[];
}

export interface Message extends Place {
  /** Such as "undeclared-identifier" or "out-of-bounds". */
  readonly id: string;
  readonly severity: "remark" | "warning" | "error" | "runtime error";
  readonly message: string;
  readonly why?: string;
  /** A time is the number of instructions that had run. */
  readonly notes?: readonly (Place & { readonly message: string; readonly time?: number })[];
  /** With `check`: those that the line uses. */
  readonly values?: readonly NamedValue[];
  /** The memory that a finding is about, and the times at which a block was allocated and freed. */
  readonly object?: {
    readonly address: number;
    readonly size: number;
    readonly allocatedAt?: number;
    readonly freedAt?: number;
  };
  /** Whose stack it is, once the program has created a thread. */
  readonly thread?: number;
  /** Innermost first. */
  readonly stack?: readonly StackFrame[];
}

export interface CompileSettings {
  /** Compiler options, spelled as on the command line. */
  readonly flags?: readonly string[];
  /** Where several sources define `main`, the one whose program is meant. */
  readonly main?: string;
}

export interface CompileResult {
  /** Whether the program compiles and links. */
  readonly ok: boolean;
  readonly messages: readonly Message[];
}

export interface ProgramSettings extends CompileSettings {
  /** Without the program's name. */
  readonly args?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  readonly stdin?: string | Uint8Array;
  /** What the in-memory file system starts with. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>;
  /** In seconds, for each run. Default: 10. */
  readonly timeLimit?: number;
  /** From 1 to 64. Default: 8. */
  readonly cpus?: number;
  /** Makes the run repeat exactly, clocks and threads included. */
  readonly seed?: number;
}

export interface RunSettings extends ProgramSettings {
  /** Stops at the first undefined behaviour, race or deadlock, and reports leaks. */
  readonly check?: boolean;
  /** In bytes, for both streams together. Default: 1 MB. */
  readonly outputLimit?: number;
  /** Runs on a model of the Origin's caches and memory, whose figures the result then has. */
  readonly simulate?: boolean;
  /** The model's sizes. It needs `simulate`. Default: "origin". */
  readonly preset?: "origin" | "small";
  /** Default: the fastest that can do the job. */
  readonly engine?: "interpreter" | "translator";
  /** Makes standard input and output terminals, as they are in the page. */
  readonly terminal?: boolean;
}

/** What the model counted for a whole run, an array or a line. */
export interface MemoryFigures {
  readonly accesses: number;
  readonly misses: { readonly local: number; readonly remote: number; readonly coherence: number };
  readonly falseSharing: number;
  readonly stallCycles: number;
}

export interface SimulationFigures extends MemoryFigures {
  readonly cycles: number;
  readonly machine: {
    readonly preset: "ORIGIN" | "SMALL";
    readonly cpus: number;
    readonly nodes: number;
    readonly threads: number;
  };
  readonly pagesMoved: number;
  readonly arrays: readonly (MemoryFigures & Place & { readonly name: string })[];
  readonly lines: readonly (MemoryFigures & Place)[];
  /** What slows the program down. */
  readonly findings: readonly (Place & {
    readonly id: string;
    readonly title: string;
    readonly why: string;
    readonly remedy: string;
  })[];
}

export interface RunResult extends Partial<SimulationFigures> {
  /** "internal" is a fault of C Prism's own. */
  readonly outcome: "exit" | "signal" | "finding" | "compile-error" | "time-limit" | "output-limit" | "internal";
  /** As `cprism run` would exit; 124 at either limit, and 70 after a fault of C Prism's own. */
  readonly status: number;
  /** Such as "SIGSEGV". */
  readonly signal?: string;
  readonly stdout: string;
  readonly stderr: string;
  /** The compiler's, then the run's. */
  readonly messages: readonly Message[];
  /** The in-memory file system at the end, without the sources unless the program changed them. */
  readonly files: Readonly<Record<string, Uint8Array>>;
  readonly instructions: number;
  /** The one that was given, or that a checked or simulated run chose. It repeats the run. */
  readonly seed?: number;
  /** Present when `check` found no fault: what the run says nothing about. */
  readonly untried?: readonly ("input" | "schedules")[];
  /** How many of the host's threads ran the program's. Absent if nothing ran. */
  readonly workers?: number;
}

export interface CompareSettings extends ProgramSettings {
  /** Options that one side adds to `flags`. Default: -cckr. */
  readonly left?: readonly string[];
  /** Default: -ansi. */
  readonly right?: readonly string[];
}

export interface CompareSide {
  readonly compiles: boolean;
  readonly messages: readonly Message[];
  /** These are absent if it was not run; `status` is also absent if the run was stopped at a limit. */
  readonly stdout?: string;
  readonly stderr?: string;
  readonly status?: number;
}

/** A place that the two sides read differently. */
export interface CompareDifference extends Place {
  /** The id of the dialect rule. */
  readonly rule: string;
  readonly title: string;
  readonly summary: string;
  /** Whether it was seen to have an effect. */
  readonly matters: boolean;
}

/** Edits with which both sides were built and run again, and did the same. */
export interface CompareRemedy {
  /** The side whose behaviour both then have, if either's. That does not make the behaviour right. */
  readonly keeps?: "left" | "right";
  readonly steps: readonly string[];
  /** Their spans are in the original text. Insertions at one offset go in this order. */
  readonly edits: readonly { readonly span: Excerpt["span"]; readonly text: string }[];
  /** What both sides then gave. */
  readonly stdout: string;
  readonly stderr: string;
  readonly status?: number;
  /** What Check finds in the edited program. */
  readonly finding?: Message;
}

export interface CompareResult {
  /** "internal" is a fault of C Prism's own. The sides then say nothing of the program. */
  readonly verdict:
    | "same"
    | "different"
    | "compiles-in-one"
    | "compiles-in-neither"
    | "undecided"
    | "not-run"
    | "internal";
  readonly headline: string;
  /** What the verdict rests on. With a `doubt`, "same" shows little. */
  readonly tested: {
    readonly input: "unread" | "empty" | "short" | "read";
    readonly doubt?: "empty-input" | "short-input" | "crashed" | "no-output" | "failed";
    readonly summary: string;
  };
  /** The options of the two sides mean the same, so nothing was run. */
  readonly isSameConfiguration?: true;
  readonly left: CompareSide;
  readonly right: CompareSide;
  readonly differences: readonly CompareDifference[];
  /** What the differences leave unsaid: that Check finds a fault, that addresses were printed, or that no cause was found. */
  readonly explanation?: string;
  /** What Check finds, if the two behave differently. */
  readonly findings: readonly (Message & { readonly sides: readonly ("left" | "right")[] })[];
  /** At most one for each side's behaviour. */
  readonly remedies: readonly CompareRemedy[];
  /** If the sides differ and no edit was found, what could be done by hand. */
  readonly advice?: readonly string[];
}

/** A stretch of a file. Its offsets count UTF-16 units, as those of a string do. */
export interface Excerpt {
  readonly span: { readonly file: string; readonly start: number; readonly end: number };
  readonly line: number;
  readonly column: number;
}

export interface ModernizeChange extends Place {
  /** Such as "prototype", "header" or "cast". */
  readonly kind: string;
  readonly title: string;
  readonly why: string;
  /** Such as "Manual 2.4". */
  readonly cite: string;
  /** Of the original text. Where two start at one place, the one with the lower `order` comes first. */
  readonly edits: readonly { readonly span: Excerpt["span"]; readonly text: string; readonly order: number }[];
  /** The indexes of the changes that must be applied with this one. */
  readonly needs: readonly number[];
}

export interface ModernizeSide {
  readonly flags: readonly string[];
  readonly compiled: boolean;
  readonly messages: readonly Message[];
  /** These are absent if it was not run. */
  readonly stdout?: string;
  readonly stderr?: string;
  readonly status?: number;
}

export interface ModernizeResult {
  /** Whether all could be rewritten, and the trial found no fault with it. */
  readonly ok: boolean;
  /** The new text of every source and header, by name. */
  readonly files: Readonly<Record<string, string>>;
  /** The mode that they need: "ansi" or "ansiposix". */
  readonly mode: string;
  readonly changes: readonly ModernizeChange[];
  /** What could not be rewritten safely. */
  readonly left: readonly (Place & { readonly message: string })[];
  /** The old program under -cckr, against the new. Only "same" is agreement. */
  readonly trial: {
    readonly verdict:
      | "same"
      | "different"
      | "lacked-input"
      | "undecided"
      | "old-fails"
      | "new-fails"
      | "not-run"
      | "internal";
    readonly headline: string;
    readonly lackedInput: boolean;
    readonly before: ModernizeSide;
    readonly after: ModernizeSide;
  };
}

export interface Token extends Excerpt {
  /** One of the kind "header" stands for all `count` tokens of a header of the library. */
  readonly kind: string;
  readonly spelling: string;
  readonly count?: number;
  /** The macros that it came through, outermost first. */
  readonly macros?: readonly string[];
}

export interface TreeNode extends Excerpt {
  readonly kind: string;
  /** The kind in plain words. */
  readonly title: string;
  /** What it is to its parent, such as "condition". */
  readonly role?: string;
  /** Its name, operator or value. */
  readonly detail?: string;
  readonly type?: string;
  /** Marks a conversion that the compiler put in. */
  readonly implicit?: true;
  readonly depth: number;
  /** An index into `nodes`; absent at file scope. */
  readonly parent?: number;
}

export interface Conversion extends Excerpt {
  /** Is the same for all conversions of one expression. */
  readonly site: string;
  readonly text: string;
  readonly from: string;
  readonly to: string;
  readonly reason: string;
  /** The id of the dialect rule that decided it. */
  readonly rule?: string;
  readonly cite: string;
  /** How it can change the value. */
  readonly risk?: string;
  /** The types that the expression passes through in the other mode, if they are not the same. */
  readonly otherwise?: readonly string[];
}

/** What `explain` can show. */
export interface Explanations {
  readonly tokens: { readonly tokens: readonly Token[] };
  /** A node's children follow it. */
  readonly ast: { readonly nodes: readonly TreeNode[] };
  readonly conversions: {
    /** A flag, such as "-cckr". */
    readonly mode: string;
    readonly otherMode: string;
    readonly conversions: readonly Conversion[];
    readonly onlyInOtherMode: readonly Conversion[];
  };
}

export interface ExplainSettings<Show extends keyof Explanations = keyof Explanations> extends CompileSettings {
  /** Default: "conversions". */
  readonly show?: Show;
  /** The name of the source to explain. It is needed if there are several C files. */
  readonly file?: string;
}

export type ExplainResult<Show extends keyof Explanations = keyof Explanations> = Explanations[Show] & {
  /** Whether the file has no errors. One that has is explained as far as it can be. */
  readonly ok: boolean;
  readonly messages: readonly Message[];
};

/** What a link holds beside its sources. */
export interface LinkSettings extends Omit<CompareSettings, "timeLimit"> {
  readonly title?: string;
  /** The panel that the page opens, such as "promotions". */
  readonly panel?: string;
}

export interface MakeLinkSettings extends LinkSettings {
  /** Where the page is hosted. Default: where `cprism serve` puts it. */
  readonly base?: string;
}

export interface ProjectSettings {
  /** Where several sources define `main`, the one whose program is meant. */
  readonly main?: string;
  /** Of the sources, such as "gbk". Default: detected. */
  readonly encoding?: string;
}

export interface LinkContents {
  /** Every text file, data included. */
  readonly sources: Readonly<Record<string, string>>;
  /** `run`, `compare` and `makeLink` take them as they are. */
  readonly settings: LinkSettings;
  /** A sentence on each option that `settings` leaves out, and on what a project lost, took or guessed as it was read. */
  readonly warnings: readonly string[];
}

/** By name: C text or a link; the bytes of a C file, a zip or a list of links; or the files of a project. */
export type Submissions = Readonly<Record<string, Sources | Uint8Array>>;

export interface GradeSettings {
  /** Which exercise of a sheet, from 1. */
  readonly number?: number;
}

export interface GradedCheck {
  readonly name: string;
  readonly passed: boolean;
  /** What the check is worth. */
  readonly points: number;
  readonly hidden: boolean;
  /** Why it failed, the field of the check that was not met, and the options of that run. */
  readonly reason?: string;
  readonly unmet?: string;
  readonly configuration?: string;
  /** Faults that cost no points. */
  readonly remarks?: readonly string[];
}

export interface GradedSubmission {
  readonly name: string;
  /** As typed when it was handed in. */
  readonly student?: string;
  readonly score: number;
  readonly maxScore: number;
  readonly checks: readonly GradedCheck[];
  /** Why it could not be graded. */
  readonly problem?: string;
  readonly notes?: readonly string[];
}

export interface GradeResult {
  readonly submissions: readonly GradedSubmission[];
}
