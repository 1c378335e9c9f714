/** The calls that move numbers between memory and a file byte for byte, so that the machine's order shows. */
import type { Preprocessed } from "../../preprocess/token.ts";
import { isSystemFile, type Span } from "../../source/span.ts";
import { evaluateInteger } from "../constant.ts";
import type { OrdinarySymbol } from "../symbols.ts";
import type { Call, Expression, TranslationUnit } from "../tree.ts";
import type { CType } from "../types.ts";
import { type Node, walk } from "../walk.ts";

export interface Transfer {
  readonly span: Span;
  readonly isRead: boolean;
  /** It is, or holds, a number of several bytes. */
  readonly type: CType;
  /** The file, if the stream is a variable that is only ever opened with this one literal name. */
  readonly path: string | undefined;
}

/** Which argument is the memory, which the stream, and those whose product is the size. */
const movers: ReadonlyMap<string, { isRead: boolean; data: number; stream: number; factors: number[] }> = new Map([
  ["fread", { isRead: true, data: 0, stream: 3, factors: [1, 2] }],
  ["fwrite", { isRead: false, data: 0, stream: 3, factors: [1, 2] }],
  ["read", { isRead: true, data: 1, stream: 0, factors: [2] }],
  ["write", { isRead: false, data: 1, stream: 0, factors: [2] }],
]);

export function withoutCasts(expression: Expression): Expression {
  let inner = expression;
  while (inner.kind === "conversion") inner = inner.operand;
  return inner;
}

/** The name of the library's function that a node calls. */
export function libraryCallee(node: Node | undefined): string | undefined {
  const callee = node?.kind === "call" ? withoutCasts(node.callee) : undefined;
  return callee?.kind === "name" && isSystemFile(callee.symbol.span.file) ? callee.symbol.name : undefined;
}

export function holdsWideNumber(type: CType): boolean {
  if (type.kind === "array") return holdsWideNumber(type.element);
  if (type.kind === "record")
    return type.definition.layout?.members.some((each) => holdsWideNumber(each.type)) ?? false;
  return (type.kind === "integer" || type.kind === "floating") && type.size > 1;
}

/** What an argument points to, before any cast. */
export function pointeeOf(argument: Expression): CType | undefined {
  const { type } = withoutCasts(argument);
  return type.kind === "pointer" ? type.target : type.kind === "array" ? type.element : undefined;
}

const textOfString = (node: Expression | undefined): string | undefined =>
  node?.kind === "string" ? new TextDecoder().decode(node.bytes.subarray(0, -1)) : undefined;

export function transfersIn({ items }: TranslationUnit, { tokens }: Preprocessed): Transfer[] {
  if (!tokens.some(({ text, isSystem }) => !isSystem && movers.has(text))) return [];
  const calls: Call[] = [];
  const paths = new Map<OrdinarySymbol, string | undefined>();
  const noteStore = (symbol: OrdinarySymbol, value: Expression | undefined): void => {
    const opening = value && withoutCasts(value);
    if (opening?.kind !== "call") return;
    const isOpening = ["fopen", "open"].includes(libraryCallee(opening) ?? "") && opening.arguments.length > 0;
    const path = isOpening ? textOfString(withoutCasts(opening.arguments[0])) : undefined;
    paths.set(symbol, !paths.has(symbol) || paths.get(symbol) === path ? path : undefined);
  };
  const leave = (node: Node): void => {
    if (node.kind === "call") calls.push(node);
    else if (node.kind === "assignment" && node.target.kind === "name") noteStore(node.target.symbol, node.value);
    else if (node.kind === "declaration")
      for (const { symbol, initializer } of node.declarators) noteStore(symbol, initializer?.stores[0]?.value);
  };
  for (const item of items) if (item.kind === "function" && !isSystemFile(item.span.file)) walk(item.body, { leave });
  return calls.flatMap((call) => {
    const mover = movers.get(libraryCallee(call) ?? "");
    if (!mover || call.arguments.length < mover.factors.length + 2) return [];
    const type = pointeeOf(call.arguments[mover.data]);
    const isOneByte = mover.factors.every((index) => evaluateInteger(call.arguments[index]) === 1n);
    if (!type || !holdsWideNumber(type) || isOneByte) return [];
    const stream = withoutCasts(call.arguments[mover.stream]);
    const path = stream.kind === "name" ? paths.get(stream.symbol) : undefined;
    return { span: call.span, isRead: mover.isRead, type, path };
  });
}

const orderNames =
  /endian|byte_?order|^(ntoh|hton)[sl]|^(le\d+toh|htole\d+)|bswap|byte_?swap|swap_?(u?int)?_?(16|32|64|bytes?)/i;

/** Whether the program shows that it knows of byte order, and so puts the bytes right itself. */
export const mindsByteOrder = ({ tokens, macroUses }: Preprocessed): boolean =>
  tokens.some(({ kind, text, isSystem }) => !isSystem && kind === "identifier" && orderNames.test(text)) ||
  macroUses.some(({ macro, span }) => !isSystemFile(span.file) && orderNames.test(macro.name));

/** Little-endian formats, by the literals and names of the programs that handle them. */
const formats: readonly (readonly [name: string, mark: RegExp])[] = [
  ["BMP", /\.bmp\b|^"BM"$|^0x4d42|^bitmap_?(file|info)_?header|^bmp_?(file|info)?_?header|^bfOffBits$/i],
  ["WAV", /\.wav\b|^"(RIFF|WAVE)"$|^wave?_?header/i],
  ["TGA", /\.tga\b|^tga_?header/i],
];

export const formatOfPath = (path: string): string | undefined => formats.find(([, mark]) => mark.test(path))?.[0];

export const formatMentioned = ({ tokens }: Preprocessed): string | undefined =>
  formats.find(([, mark]) => tokens.some(({ text, isSystem }) => !isSystem && mark.test(text)))?.[0];
