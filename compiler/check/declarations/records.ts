/** Structure and union declarations (manual 7.3), and bit-fields (7.4). */

import { bitFieldTypes } from "../../dialect/rules/types.ts";
import { unsupportedFeature } from "../../parse/messages/statements.ts";
import type * as Syntax from "../../parse/syntax.ts";
import { admitModern } from "../../preprocess/extensions.ts";
import { maxNesting } from "../../preprocess/limits.ts";
import { limitExceeded } from "../../preprocess/messages/limits.ts";
import { isSystemFile, type Span } from "../../source/span.ts";
import { errorType } from "../basic-types.ts";
import { isBoolean, isVariablyModified } from "../classify.ts";
import type { Checker, Specified } from "../context.ts";
import { enforce, noteGnuExtension } from "../enforce.ts";
import { requireInteger } from "../integer-constant.ts";
import { type Field, hasFlexibleMember, layOut, namedMembers } from "../layout.ts";
import { alignmentOf, alignUp, isComplete, largestObjectSize, requestedAlignmentOf } from "../measure.ts";
import { declaresNothing, ignoredFeature, objectTooLarge, redeclaration } from "../messages/declarations.ts";
import { bitFieldType, invalidBitField, invalidMember, type MemberProblem } from "../messages/records.ts";
import { aggregateDepth } from "../type-limits.ts";
import type { CType, RecordDefinition, RecordType } from "../types.ts";
import { applyAttributes, hasAttribute, stricter } from "./attributes.ts";
import { declaredType, refuseStorage } from "./declarators.ts";
import { checkStaticAssertion } from "./static-assertion.ts";
import { resolveTag } from "./tags.ts";

export function recordType(checker: Checker, node: Syntax.RecordSpecifier, standsAlone: boolean): CType {
  const { kind: keyword, tag, members } = node;
  const create = (): RecordType => ({
    kind: "record",
    definition: { keyword, tag: tag?.name, span: tag?.span ?? node.span, layout: undefined },
  });
  const type = tag
    ? resolveTag(checker, tag, { keyword, declares: standsAlone || members !== undefined }, create)
    : create();
  if (type?.kind !== "record") return errorType;
  if (!members) return type;
  const { definition } = type;
  if (tag && (definition.layout || checker.unit.openRecords.has(definition))) {
    checker.reporter.report(redeclaration, {
      span: tag.span,
      name: `${keyword} ${tag.name}`,
      other: definition.span,
      problem: "defined",
    });
    checker.unit.damagedRecords.add(definition);
    return errorType;
  }
  define(checker, type, node);
  return type;
}

function define(checker: Checker, type: RecordType, node: Syntax.RecordSpecifier): void {
  const { definition } = type;
  const { unit, reporter } = checker;
  const errorsBefore = reporter.errorCount;
  definition.span = node.tag?.span ?? node.span;
  unit.openRecords.add(definition);
  const fields = (node.members ?? []).flatMap((member) => {
    if (member.kind === "member-declaration") return memberDeclaration(checker, member);
    checkStaticAssertion(checker, member);
    return [];
  });
  unit.openRecords.delete(definition);
  checkFlexibleMembers(checker, definition, fields);
  const { members, size, alignment: natural } = layOut(definition.keyword, packed(checker, node, fields));
  const alignment = Math.max(natural, applyAttributes(checker, node.attributes) ?? 1);
  definition.layout = { members, size: alignUp(size, alignment), alignment };
  if (size > largestObjectSize) reporter.report(objectTooLarge, { span: definition.span });
  definition.depth = 1 + fields.reduce((most, field) => Math.max(most, aggregateDepth(field.type)), 0);
  const count = declareMembers(checker, type);
  if (node.isDamaged || fields.some((field) => field.type.kind === "error") || reporter.errorCount > errorsBefore)
    unit.damagedRecords.add(definition);
  else if (count === 0 && fields.length > 0)
    noteGnuExtension(checker, definition.span, `A ${definition.keyword} with no named members`);
}

/**
 * Under GCC any packing lets bit-fields follow each other without a gap. SGI's never cross a unit of their type
 * (manual 7.4), so packing cannot move one whose unit is wider.
 */
function packed(
  { reporter, dialect }: Checker,
  node: Syntax.RecordSpecifier,
  fields: readonly Field[],
): readonly Field[] {
  const limit = hasAttribute(node.attributes, "packed") ? 1 : node.packing;
  if (dialect.abi.followsGcc) {
    return fields.map((field) => {
      const packing = field.packing ?? limit;
      return packing === undefined ? field : { ...field, packing, crossesUnits: true };
    });
  }
  if (limit === undefined) return fields;
  const isStuck = ({ type, width }: Field): boolean => width !== undefined && alignmentOf(type) > limit;
  const span = fields.find(isStuck)?.span;
  const consequence = "it keeps an aligned unit of its type";
  if (span) reporter.report(ignoredFeature, { span, feature: "The packing of this bit-field", consequence });
  return fields.map((field) => (isStuck(field) ? field : { ...field, packing: field.packing ?? limit }));
}

/** Gives their number. */
function declareMembers({ reporter, occurrences, unit }: Checker, type: RecordType): number {
  const seen = new Map<string, Span>();
  for (const { name = "", span } of namedMembers(type)) {
    const other = seen.get(name);
    if (other) reporter.report(redeclaration, { span, name, other, problem: "member" });
    else seen.set(name, span);
  }
  for (const member of type.definition.layout?.members ?? []) {
    if (member.name === undefined) continue;
    occurrences.push({ kind: "member", entity: member, span: member.span, declares: true });
    if (!isSystemFile(member.span.file)) unit.latestMembers.set(member.name, member);
  }
  return seen.size;
}

function memberDeclaration(checker: Checker, { specifiers, declarators, span }: Syntax.MemberDeclaration): Field[] {
  const specified = checker.specifiers(specifiers);
  refuseStorage(checker, specified, "a member");
  if (declarators.length > 0) return declarators.flatMap((declarator) => memberField(checker, specified, declarator));
  const { type, alignment } = specified;
  if (type.kind === "record" && type.definition.tag === undefined && !type.alias)
    return [{ name: undefined, span, type, alignment }];
  if (type.kind !== "error") checker.reporter.report(declaresNothing, { span });
  return [];
}

function memberField(checker: Checker, specified: Specified, node: Syntax.MemberDeclarator): Field[] {
  const { declarator } = node;
  const name = declarator.name?.name;
  const span = declarator.name?.span ?? node.span;
  if (name === undefined && !node.width) return [];
  const { type } = declaredType(checker, specified, declarator);
  const alignment = stricter(
    specified.alignment,
    applyAttributes(checker, declarator.attributes),
    requestedAlignmentOf(type),
  );
  const problem = memberProblem(checker, type);
  if (problem) {
    checker.reporter.report(invalidMember, { span, name, problem });
    return [{ name, span, type: errorType }];
  }
  if (aggregateDepth(type) >= maxNesting) {
    checker.reporter.report(limitExceeded, { span, limit: "type" });
    return [{ name, span, type: errorType }];
  }
  const packing = hasAttribute([...specified.node.attributes, ...declarator.attributes], "packed") ? 1 : undefined;
  if (!node.width) return [{ name, span, type, alignment, packing }];
  if (alignment)
    checker.reporter.report(unsupportedFeature, {
      span,
      what: "An alignment on a bit-field",
      instead: "Put a bit-field of width 0 before it, or align the structure.",
    });
  const width = bitFieldWidth(checker, { name, span, type }, node.width);
  if (width === undefined) return [{ name, span, type: errorType }];
  return [{ name, span, type: bitFieldStorage(type), width, ...(checker.dialect.abi.followsGcc && { packing }) }];
}

/** As in GCC, a field of an enum with no negative constant is unsigned, so that n bits hold the constants below 2^n. */
function bitFieldStorage(type: CType): CType {
  const isUnsigned = type.kind === "integer" && type.enumeration?.enumerators.every(({ value }) => value >= 0);
  return isUnsigned ? { ...type, name: "unsigned int", signed: false } : type;
}

function memberProblem({ unit }: Checker, type: CType): MemberProblem | undefined {
  if (type.kind === "function") return "function";
  if (isVariablyModified(type)) return "variable";
  if (type.kind === "array" || isComplete(type)) return undefined;
  return type.kind === "record" && unit.openRecords.has(type.definition) ? "itself" : "incomplete";
}

/** An array without a size may only end a structure that has other members (C99 6.7.2.1). */
function checkFlexibleMembers(checker: Checker, { keyword }: RecordDefinition, fields: readonly Field[]): void {
  fields.forEach(({ name, span, type }, index) => {
    const mayBeFlexible = keyword === "struct" && index > 0 && index === fields.length - 1;
    if (type.kind === "array" && type.length === undefined) {
      if (mayBeFlexible)
        admitModern(checker, { span, isSystem: isSystemFile(span.file) }, "A flexible array member", "C99");
      else checker.reporter.report(invalidMember, { span, name, problem: "flexible" });
    } else if (keyword === "struct" && hasFlexibleMember(type)) {
      noteGnuExtension(checker, span, "A member that ends in a flexible array");
    }
  });
}

function bitFieldWidth(checker: Checker, { name, span, type }: Field, written: Syntax.Expression): number | undefined {
  const width = requireInteger(checker, checker.expression(written), "The width of a bit-field");
  if (width === undefined || type.kind === "error") return undefined;
  if (type.kind !== "integer") {
    checker.reporter.report(invalidBitField, { span, type });
    return undefined;
  }
  const range = { least: name === undefined ? 0 : 1, most: isBoolean(type) ? 1 : type.size * 8 };
  if (width < range.least || width > range.most) {
    checker.reporter.report(invalidBitField, { span: written.span, type, range });
    return undefined;
  }
  if (type.enumeration || (type.name !== "int" && type.name !== "unsigned int")) {
    enforce(checker, bitFieldTypes, `A bit-field of type ${type.enumeration ? "enum" : type.name}`, bitFieldType, {
      span,
      type,
    });
  }
  return Number(width);
}
