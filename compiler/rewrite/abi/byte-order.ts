/** Replaces a look at the bytes behind a number with shifts, which give the kept side's value in either order. */
import { abis } from "../../../runtime/isa/abi.ts";
import type { ByteOrder } from "../../../runtime/isa/byte-order.ts";
import { evaluateInteger } from "../../check/constant.ts";
import { libraryCallee, pointeeOf, withoutCasts } from "../../check/lint/transfers.ts";
import type { Expression } from "../../check/tree.ts";
import { typeName } from "../../check/type-name.ts";
import type { CType, IntegerType } from "../../check/types.ts";
import { asWritten, isExpression, type Node, walk } from "../../check/walk.ts";
import { isSystemFile } from "../../source/span.ts";
import { inOrder, type Readings, type Rewrite, textAt } from "../rewrite.ts";

interface Setting {
  readonly order: ByteOrder;
  readonly textOf: (expression: Expression) => string;
}

export function byteOrderRewrites({ project, kept, other }: Readings): Rewrite[] {
  const order = abis[kept[0].options.abi].byteOrder;
  if (order === abis[other[0].options.abi].byteOrder) return [];
  const setting: Setting = { order, textOf: ({ span }) => textAt(project, span) };
  const found: Rewrite[] = [];
  const enter = (node: Node, ancestors: readonly Node[]): boolean => {
    const parent = ancestors.at(-1);
    if (!isExpression(node) || isPlace(node, parent)) return true;
    const text =
      parent?.kind === "expression"
        ? (copyAsShifts(node, setting) ?? transferAsShifts(node, setting))
        : readAsShifts(node, setting);
    const title = `Take the bytes with shifts, the ${order === "big" ? "most" : "least"} significant first`;
    if (text) found.push({ rule: "abi-byte-order", title, span: node.span, edits: [{ span: node.span, text }] });
    return !text;
  };
  for (const { checked } of kept)
    for (const item of checked.unit.items)
      if (item.kind === "function" && !isSystemFile(item.span.file)) walk(item.body, { enter });
  return inOrder(found);
}

/** Whether it stands for the memory, and not for its value. */
const isPlace = (node: Expression, parent: Node | undefined): boolean =>
  parent?.kind === "address" ||
  parent?.kind === "sizeof" ||
  ((parent?.kind === "assignment" || parent?.kind === "update") && parent.target === node);

const isInteger = (type: CType | undefined): type is IntegerType => type?.kind === "integer";

const shiftOf = (order: ByteOrder, index: number, count: number): number =>
  8 * (order === "big" ? count - 1 - index : index);

/** Evaluating it several times does no harm. */
function isPlain(expression: Expression): boolean {
  let isFound = false;
  walk(expression, {
    leave: ({ kind }) => (isFound ||= kind === "call" || kind === "assignment" || kind === "update"),
  });
  return !isFound;
}

const grouped = (text: string): string => (/^[\w.[\]]+$/.test(text) ? text : `(${text})`);

/** `index` is a number, or the text of an expression. */
function byteOf(whole: string, size: number, index: number | string, type: CType, order: ByteOrder): string {
  const shift =
    typeof index === "number"
      ? `${shiftOf(order, index, size)}`
      : `8 * ${order === "big" ? `(${size - 1} - ${grouped(index)})` : grouped(index)}`;
  return `(${typeName(type)})${shift === "0" ? whole : `(${whole} >> ${shift})`}`;
}

function joined(bytes: Expression, type: IntegerType, { order, textOf }: Setting): string | undefined {
  const element = pointeeOf(bytes);
  if (!isInteger(element) || element.size > 1 || type.size === 1 || !isPlain(bytes)) return undefined;
  const wide = type.size === 8 ? "(unsigned long long)" : type.size === 4 ? "(unsigned)" : "";
  const narrow = element.name === "unsigned char" ? "" : "(unsigned char)";
  const terms = Array.from({ length: type.size }, (_, index) => {
    const [byte, shift] = [`${narrow}${grouped(textOf(bytes))}[${index}]`, shiftOf(order, index, type.size)];
    return shift === 0 ? byte : `${shift >= 24 ? wide : ""}${byte} << ${shift}`;
  });
  return terms.join(" | ");
}

/** `*(char *)&n`, `((char *)&n)[i]`, `*(int *)bytes`, and `u.bytes[i]` beside an integer `u.n`. */
function readAsShifts(node: Expression, setting: Setting): string | undefined {
  const { order, textOf } = setting;
  if ((node.kind !== "dereference" && node.kind !== "subscript") || !isInteger(node.type)) return undefined;
  const pointer = asWritten(node.kind === "subscript" ? node.pointer : node.operand);
  const constant = node.kind === "subscript" ? evaluateInteger(node.index) : 0n;
  const index = constant === undefined && node.kind === "subscript" ? textOf(node.index) : Number(constant);
  if (pointer.kind === "member" && pointer.type.kind === "array" && node.type.size === 1) {
    const { length } = pointer.type;
    const holder = pointer.arrow ? pointeeOf(pointer.object) : pointer.object.type;
    const members =
      holder?.kind === "record" && holder.definition.keyword === "union" ? holder.definition.layout?.members : [];
    const whole = members?.find(({ type, bits, name }) => isInteger(type) && type.size === length && !bits && name);
    const text = `${textOf(pointer.object)}${pointer.arrow ? "->" : "."}${whole?.name}`;
    return whole && byteOf(text, Number(length), index, node.type, order);
  }
  if (pointer.kind !== "conversion") return undefined;
  const source = withoutCasts(pointer);
  if (source.kind === "address" && isInteger(source.operand.type) && source.operand.type.size > 1)
    return node.type.size === 1
      ? byteOf(grouped(textOf(source.operand)), source.operand.type.size, index, node.type, order)
      : undefined;
  const terms = index === 0 ? joined(source, node.type, setting) : undefined;
  return terms && `(${typeName(node.type)})(${terms})`;
}

/** The statements `memcpy(&n, bytes, sizeof n)` and `memcpy(bytes, &n, sizeof n)`. */
function copyAsShifts(node: Expression, setting: Setting): string | undefined {
  if (node.kind !== "call" || libraryCallee(node) !== "memcpy" || node.arguments.length !== 3) return undefined;
  const [to, from] = node.arguments.map(withoutCasts);
  const size = Number(evaluateInteger(node.arguments[2]));
  const { order, textOf } = setting;
  if (to.kind === "address" && isInteger(to.operand.type) && to.operand.type.size === size) {
    const terms = joined(from, to.operand.type, setting);
    return terms && `${textOf(to.operand)} = ${terms}`;
  }
  const element = pointeeOf(to);
  if (from.kind !== "address" || !isInteger(from.operand.type) || from.operand.type.size !== size) return undefined;
  if (!isInteger(element) || element.size > 1 || size === 1 || !isPlain(node.arguments[0]) || !isPlain(from))
    return undefined;
  const whole = grouped(textOf(from.operand));
  return Array.from(
    { length: size },
    (_, index) => `${grouped(textOf(to))}[${index}] = ${byteOf(whole, size, index, element, order)}`,
  ).join(", ");
}

/** The statements `fread(&n, sizeof n, 1, file)` and `fwrite(&n, sizeof n, 1, file)`. */
function transferAsShifts(node: Expression, { order, textOf }: Setting): string | undefined {
  const name = libraryCallee(node);
  if (node.kind !== "call" || (name !== "fread" && name !== "fwrite") || node.arguments.length !== 4) return undefined;
  const [memory, stream] = [withoutCasts(node.arguments[0]), node.arguments[3]];
  if (memory.kind !== "address" || !isPlain(memory) || !isPlain(stream)) return undefined;
  const { type } = memory.operand;
  const size = Number(evaluateInteger(node.arguments[1])) * Number(evaluateInteger(node.arguments[2]));
  if (!isInteger(type) || type.size !== size || size === 1) return undefined;
  const [number, file] = [grouped(textOf(memory.operand)), textOf(stream)];
  const unsigned = type.signed ? `unsigned ${type.name}` : type.name;
  const steps = Array.from({ length: size }, (_, index) => {
    const shift = shiftOf(order, index, size);
    if (name === "fwrite") return `putc(${number}${shift > 0 ? ` >> ${shift}` : ""}, ${file})`;
    return `${number} ${index === 0 ? "=" : "|="} (${unsigned})getc(${file})${shift > 0 ? ` << ${shift}` : ""}`;
  });
  return steps.join(", ");
}
