/** What shows that a PC's library or processor matters. No hybrid can switch those, so the runs themselves must tell. */
import { libraryCallee, withoutCasts } from "../../../compiler/check/lint/transfers.ts";
import type { OrdinarySymbol } from "../../../compiler/check/symbols.ts";
import type { Call, Expression } from "../../../compiler/check/tree.ts";
import { byteOrder } from "../../../compiler/compare/abi-rule.ts";
import { errorTexts } from "../../../compiler/compare/abi-rules.ts";
import type { Evidence, Sample } from "../../../compiler/compare/evidence.ts";
import type { Proof } from "../../../compiler/compare/impact.ts";
import * as rules from "../../../compiler/compare/pc-rules.ts";
import {
  type Both,
  both,
  type Disagreement,
  disagreementAt,
  opposite,
  type Survey,
  sideNames,
} from "../../../compiler/compare/places.ts";
import { holderOf } from "../../../compiler/compare/rereading.ts";
import type { Result } from "../../../compiler/compare/results.ts";
import { type Span, sameSpan, spanContains } from "../../../compiler/source/span.ts";
import type { Behaviour } from "./behaviour.ts";
import { type Bench, inTurn, type Trial, tryOut } from "./bench.ts";
import type { Finding } from "./other-causes.ts";

export interface Scene {
  readonly bench: Bench;
  readonly trials: Both<Trial>;
  readonly labels: Both<string>;
  readonly found: Survey;
  readonly evidence: ReadonlyMap<Both<Result>, Evidence | undefined>;
}

type Proofs = Map<Disagreement, Proof>;

const printedBy = (run: Behaviour | undefined): string => (run ? run.stdout + run.stderr : "");

/** `isExplained` says that other places have been shown to matter. Those with only weak evidence are then let off. */
export async function proofsOfPcRules(scene: Scene, isExplained: boolean): Promise<Proofs> {
  const places = scene.found.disagreements.filter(({ place }) => place.family === "abi");
  const texts = places.some(({ place }) => place.rule === errorTexts.id) ? await errorTextsShown(scene) : undefined;
  const collect = (prove: (disagreement: Disagreement) => Proof | undefined): Proofs =>
    new Map(
      places.flatMap((each) => {
        const proof = wasReached(each, scene) && prove(each);
        return proof ? [[each, proof] as const] : [];
      }),
    );
  const strong = collect((each) => (each.place.rule === errorTexts.id ? texts : strongProof(each, scene)));
  return isExplained || strong.size > 0 ? strong : collect((each) => weakProof(each, scene));
}

const resultsWithin = (span: Span, { found }: Scene): Both<Result>[] =>
  found.results.filter(({ left }) => spanContains(span, left.whole.chain.span));

function wasReached({ decidedAt }: Disagreement, scene: Scene): boolean {
  const kinds = resultsWithin(decidedAt[0], scene).flatMap((result) => scene.evidence.get(result)?.kind ?? []);
  return kinds.length === 0 || kinds.some((kind) => kind !== "not-reached");
}

function samplesOf(results: readonly Both<Result>[], { evidence }: Scene): Sample[] {
  return results
    .map((result) => evidence.get(result))
    .flatMap((each) => (each && "time" in each ? each : []))
    .sort((a, b) => a.time - b.time)
    .map(({ sample }) => sample);
}

function callAt(span: Span, scene: Scene): Call | undefined {
  return resultsWithin(span, scene)
    .map(({ left }) => rules.callAround(left.whole))
    .find((call) => call && sameSpan(call.span, span));
}

function strongProof({ place, decidedAt: [span] }: Disagreement, scene: Scene): Proof | undefined {
  const { trials, labels, found } = scene;
  if (place.rule === rules.randomNumbers.id || place.rule === rules.wideCharacters.id) {
    const around = found.results.filter(({ left }) => spanContains(left.whole.chain.span, span));
    return samplesOf(around, scene).find(({ origin, result }) => spanContains((origin ?? result).span, span));
  }
  if (place.rule === rules.pointerFormat.id) {
    const shown = both((side): string[] => printedBy(trials[side].behaviour).match(/0x[\da-f]+|\(nil\)/g) ?? []);
    const side = sideNames.find((each) => shown[each].length > shown[opposite(each)].length);
    const word = side && shown[side].find((each) => !shown[opposite(side)].includes(each));
    return side && word ? { seen: `Only ${labels[side]} writes a pointer as ${word}.` } : undefined;
  }
  const call = place.rule === byteOrder.id ? callAt(span, scene) : undefined;
  const name = libraryCallee(call);
  if (!call || !name) return undefined;
  if (name.endsWith("write")) return reorderedOutput(scene);
  return readersAfter(call, scene).find((sample) => !name.endsWith("read") || isReversed(sample));
}

function weakProof({ place, decidedAt: [span] }: Disagreement, scene: Scene): Proof | undefined {
  if (place.rule === rules.argumentOrder.id) {
    // A value that differed before the call is no sign of the order.
    const [first] = samplesOf(
      scene.found.results.filter((result) => scene.evidence.get(result)?.kind === "caused"),
      scene,
    );
    const [inside] = samplesOf(resultsWithin(span, scene), scene);
    return first && !spanContains(span, first.result.span) ? undefined : inside;
  }
  if (place.rule !== byteOrder.id) return undefined;
  const call = callAt(span, scene);
  if (call) return libraryCallee(call)?.endsWith("read") ? readersAfter(call, scene)[0] : undefined;
  const term = scene.found.results
    .flatMap(({ left }) => left.terms)
    .find((each) => sameSpan(each.chain.span, span) && rules.seesBytesOfVoid(each));
  if (!term) return undefined;
  const { node, parent } = term.visit;
  const isCast = parent?.node.kind === "conversion" && parent.node.reason === "cast";
  const holder = holderOf(isCast ? { visit: { ...parent, node: parent.node } } : term, scene.trials.left.compilation);
  return samplesOf(resultsNaming(holder ?? rootOf(node), scene), scene)[0];
}

/** The variable that an lvalue or an address is part of. */
function rootOf(expression: Expression): OrdinarySymbol | undefined {
  const node = withoutCasts(expression);
  if (node.kind === "name") return node.symbol;
  if (node.kind === "address" || node.kind === "dereference") return rootOf(node.operand);
  if (node.kind === "subscript" || node.kind === "pointer-offset") return rootOf(node.pointer);
  return node.kind === "member" ? rootOf(node.object) : undefined;
}

const resultsNaming = (symbol: OrdinarySymbol | undefined, { found }: Scene): Both<Result>[] =>
  found.results.filter(({ left }) =>
    left.terms.some(({ visit: { node } }) => node.kind === "name" && node.symbol === symbol),
  );

/** The differing values that are taken from what the call has filled or compared. */
function readersAfter(call: Call, scene: Scene): Sample[] {
  const memory = rules.rawMemoryOf(call);
  const isComparison = libraryCallee(call) === "memcmp";
  const readers = isComparison
    ? scene.found.results.filter(({ left }) => spanContains(left.whole.chain.span, call.span))
    : resultsNaming(memory && rootOf(memory), scene).filter(
        ({ left }) => !spanContains(call.span, left.whole.chain.span),
      );
  return samplesOf(readers, scene).filter(
    ({ result }) => isComparison || result.span.file !== call.span.file || result.span.start > call.span.start,
  );
}

/** Whether the first value to differ has the same bytes on both sides, the other way round. */
function isReversed({ origin, result }: Sample): boolean {
  const pair = origin ?? result;
  const [left, right] = sideNames.map((side) => /^-?\d+/.exec(pair[side].text)?.[0]);
  if (left === undefined || right === undefined) return false;
  const bytesOf = (text: string, size: number): string[] =>
    BigInt.asUintN(8 * size, BigInt(text))
      .toString(16)
      .padStart(2 * size, "0")
      .match(/../g) ?? [];
  return [2, 4, 8].some(
    (size) => size <= pair.left.type.size && bytesOf(left, size).join() === bytesOf(right, size).reverse().join(),
  );
}

/** A file, or the output, that has the same bytes on both sides in another order. Wider numbers only add zeros. */
function reorderedOutput({ trials }: Scene): Proof | undefined {
  const { left, right } = both((side) => {
    const { stdout = new Uint8Array(), diskChanges = [] } = trials[side].behaviour?.report ?? {};
    return new Map([
      ["The output", stdout],
      ...diskChanges.flatMap(({ name, bytes }) => (bytes ? [[`"${name}"`, bytes] as const] : [])),
    ]);
  });
  const withoutZeros = (bytes: Uint8Array): Uint8Array => bytes.filter((byte) => byte !== 0).sort();
  const same = (a: Uint8Array, b: Uint8Array): boolean =>
    a.length === b.length && a.every((byte, at) => byte === b[at]);
  for (const [name, ours] of left) {
    const theirs = right.get(name);
    const isBinary = ours.some((byte) => byte < 9 || byte > 127);
    if (theirs && isBinary && !same(ours, theirs) && same(withoutZeros(ours), withoutZeros(theirs)))
      return {
        seen: `${name} has the same bytes on both sides${ours.length === theirs.length ? "" : ", apart from zeros"}, in another order.`,
      };
  }
  return undefined;
}

const textLister = `#include <stdio.h>
#include <string.h>
int main(void) { int n; for (n = 0; n < 160; n++) puts(strerror(n)); return 0; }
`;

/** Asks each side's library for its texts, and looks for one that only that side has and prints. */
async function errorTextsShown({ bench, trials, labels }: Scene): Promise<Proof | undefined> {
  const lister = { ...bench, read: undefined, description: { files: [{ name: "texts.c", text: textLister }] } };
  const texts = await inTurn(async (side) =>
    printedBy((await tryOut(lister, { flags: [`-${trials[side].options.abi}`] })).behaviour).split("\n"),
  );
  const printed = both((side) => printedBy(trials[side].behaviour));
  for (const side of sideNames) {
    const other = opposite(side);
    const text = texts[side].find(
      (each) => !texts[other].includes(each) && printed[side].includes(each) && !printed[other].includes(each),
    );
    if (text) return { seen: `Only ${labels[side]} prints "${text}".` };
  }
  return undefined;
}

const rulesOfFaults: ReadonlyMap<string, string> = new Map([
  ["divide-by-zero", rules.badDivision.id],
  ["signed-overflow", rules.badDivision.id],
  ["misaligned-access", rules.misalignment.id],
]);

/** The places at which the two processors dealt differently with what C does not define. */
export function proofsOfFaults(scene: Scene, findings: readonly Finding[]): Proofs {
  const { trials, labels } = scene;
  const proofs: Proofs = new Map();
  const add = (rule: string | undefined, span: Span | undefined, proof: Proof | undefined): void => {
    const isKnown = [...proofs.keys()].some(({ place }) => place.rule === rule);
    const disagreement =
      rule && span && !isKnown && disagreementAt(rule, span, trials, trials.left.compilation.project);
    if (disagreement && proof) proofs.set(disagreement, proof);
  };
  const reports = both((side) => trials[side].behaviour?.report);
  const endings = both(
    (side) => `${labels[side]} ${reports[side]?.signal ? `is killed by ${reports[side].signal}` : "goes on"}`,
  );
  for (const side of reports.left?.signal === reports.right?.signal ? [] : sideNames) {
    const crash = reports[side]?.signal
      ? reports[side].messages.find(({ severity }) => severity === "runtime error")
      : undefined;
    const there = reports[opposite(side)]?.messages.find(({ severity }) => severity === "runtime error");
    // A side that never came to the division says nothing about it.
    const isShared = crash?.id !== "divide-by-zero" || (there?.span && crash.span && sameSpan(there.span, crash.span));
    const isElsewhere = there?.span && crash?.span && !sameSpan(there.span, crash.span);
    const seen = isElsewhere ? `Here ${endings[side]}.` : `Here ${endings.left}, and ${endings.right}.`;
    if (crash && isShared) add(rulesOfFaults.get(crash.id), crash.span, { seen });
  }
  for (const { id, span } of findings) {
    const around = scene.found.results.filter(({ left }) => span && spanContains(left.whole.chain.span, span));
    if (id === "bad-conversion") add(rules.badConversion.id, span, samplesOf(around, scene)[0]);
  }
  return proofs;
}
