/** Initializers (manual 7.11): braces, whether written or left out, and designators are resolved into stores. */
import { automaticStructInitializer, unionInitializer } from "../../dialect/rules/initializers.ts";
import { harmlessViolation } from "../../dialect/rules/types.ts";
import type * as Syntax from "../../parse/syntax.ts";
import { maxRangeElements } from "../../preprocess/limits.ts";
import { limitExceeded } from "../../preprocess/messages/limits.ts";
import type { Span } from "../../source/span.ts";
import { errorType } from "../basic-types.ts";
import { isCharacter, unqualified } from "../classify.ts";
import { areCompatibleUnqualified } from "../compatibility.ts";
import type { Checker, Initialized, InitializerTarget } from "../context.ts";
import { enforce, noteGnuExtension } from "../enforce.ts";
import { convertForAssignment } from "../expressions/assignability.ts";
import { isInvalid } from "../expressions/conversions.ts";
import { sizeOf } from "../measure.ts";
import { cannotInitialize, initializerNotTraditional, tooManyInitializers } from "../messages/initializers.ts";
import type { Expression, InitializerStore } from "../tree.ts";
import type { ArrayType, CType, Member, RecordDefinition } from "../types.ts";
import { type AggregateSlot, Cursor, isAggregate, type Level, type Slot } from "./cursor.ts";
import { reportMisfit, resolveDesignators, type Step, selections } from "./designators.ts";
import { checkComputedList, staticStores } from "./initializer-constants.ts";

/** `type` is the target's, with the length that the initializer gives to an array that had none. */
export function checkInitializer(checker: Checker, target: InitializerTarget, node: Syntax.Initializer): Initialized {
  const builder = new StoreBuilder(checker, target);
  const type = builder.fillWhole(node);
  const isList = node.kind === "initializer-list" && (type.kind === "array" || type.kind === "record");
  if (target.storage === "automatic" && isList && !builder.isRefused) checkComputedList(checker, builder.stores);
  const stores =
    target.storage === "static" && type.kind !== "error" ? staticStores(checker, builder.stores) : builder.stores;
  return { type, initializer: { span: node.span, stores } };
}

/** Whether the value is a string literal that can fill an array of this type. */
function fillsArray(type: CType, value: Expression): boolean {
  if (type.kind !== "array" || value.kind !== "string" || value.type.kind !== "array") return false;
  const unit = value.type.element;
  return isCharacter(unit) ? isCharacter(type.element) : areCompatibleUnqualified(unit, type.element);
}

class StoreBuilder {
  stores: InitializerStore[] = [];
  /** The dialect does not allow this initializer at all, which is all that needs saying. */
  isRefused = false;
  /** Where the furthest store so far begins. Only a designator can lead back before it. */
  private furthest = -1;
  private hasMetUnion = false;
  /** How often the ranges around the current value repeat it. */
  private rangeRepeats = 1;
  private isOverLimit = false;
  /** For each union in the object, by its type and offset, the member that holds its value. */
  private readonly activeMembers = new Map<RecordDefinition, Map<number, number>>();
  /** A value may be looked at more than once, for a range or in search of a string, but is checked only once. */
  private readonly values = new Map<Syntax.Expression, Expression>();

  constructor(
    private readonly checker: Checker,
    private readonly target: InitializerTarget,
  ) {}

  fillWhole(node: Syntax.Initializer): CType {
    const { name, type, storage } = this.target;
    const { span } = node;
    const slot: Slot = { type, offset: 0 };
    if (type.kind === "record" && type.definition.keyword === "union") this.noteUnion(span);
    else if (type.kind === "record" && storage === "automatic") {
      const facts = { span, what: "a structure that is a local variable" };
      this.isRefused =
        enforce(
          this.checker,
          automaticStructInitializer,
          `Initializing "${name}"`,
          initializerNotTraditional,
          facts,
        ) === "error";
    }
    let length: number | undefined;
    if (node.kind === "initializer-list") length = this.fillBraces(slot, node);
    else if (type.kind !== "array" || fillsArray(type, this.valueOf(node)))
      length = this.store(slot, this.valueOf(node));
    else if (!isInvalid(this.valueOf(node)))
      this.checker.reporter.report(cannotInitialize, { span, name, problem: "array" });
    if (type.kind !== "array" || type.length !== undefined) return type;
    if (length === 0) noteGnuExtension(this.checker, span, "An array of size 0");
    return length === undefined ? errorType : { kind: "array", element: type.element, length };
  }

  private valueOf(node: Syntax.Expression): Expression {
    const value = this.values.get(node) ?? this.checker.unit.checkedAhead.get(node) ?? this.checker.expression(node);
    this.values.set(node, value);
    return value;
  }

  /** Gives the number of elements that were filled, or undefined if a mistake hides it. */
  private fillBraces(slot: Slot, list: Syntax.InitializerList): number | undefined {
    this.erase(slot);
    const first = list.items.at(0);
    if (!first) return list.isDamaged ? undefined : 0;
    const isPlain = first.designators.length === 0 && first.value.kind !== "initializer-list";
    const isString = isPlain && slot.type.kind === "array" && fillsArray(slot.type, this.valueOf(first.value));
    return isAggregate(slot) && !isString ? this.fillAggregate(slot, list) : this.fillSingle(slot, list);
  }

  /** Braces around the one value of a scalar, or around the string of a character array. */
  private fillSingle(slot: Slot, { items: [first, ...rest], isDamaged }: Syntax.InitializerList): number | undefined {
    const { type } = slot;
    const isChecked = type.kind !== "error" && !isDamaged;
    if (isChecked && first.designators.length > 0) reportMisfit(this.checker, first.designators[0].span, type);
    if (isChecked && rest.length > 0) this.reportExcess(rest[0].value.span, type);
    for (const { value } of rest) this.skip(value);
    if (first.value.kind !== "initializer-list") return this.store(slot, this.valueOf(first.value));
    if (isChecked) noteGnuExtension(this.checker, first.value.span, "A second pair of braces around one value");
    return this.fillBraces(slot, first.value);
  }

  private fillAggregate(slot: AggregateSlot, { items, isDamaged }: Syntax.InitializerList): number | undefined {
    const cursor = new Cursor(slot);
    let length = 0;
    let isLost = false;
    const place = (value: Syntax.Initializer): void => {
      length = Math.max(length, cursor.outermost.index + 1);
      this.place(cursor, value);
    };
    for (const { designators, value } of items) {
      const steps = designators.length > 0 ? resolveDesignators(this.checker, slot.type, designators) : [];
      if (steps?.length) {
        isLost = false;
        this.forEachSelection(steps, value.span, (path) => {
          this.moveTo(cursor, path, value.span);
          place(value);
        });
      } else if (steps && !isLost && cursor.findRoom()) {
        place(value);
      } else {
        if (steps && !isLost && !isDamaged) this.reportExcess(value.span, slot.type);
        isLost = true;
        this.skip(value);
      }
    }
    return isDamaged || isLost ? undefined : length;
  }

  /** A range is weighed before it is walked, together with the ranges around it, so that a huge one is refused at once. */
  private forEachSelection(steps: readonly Step[], span: Span, visit: (path: (Member | number)[]) => void): void {
    const count = steps.reduce((product, step) => product * ("member" in step ? 1 : step.last - step.first + 1), 1);
    const outer = this.rangeRepeats;
    if (count > 1 && !this.isOverLimit && Math.max(outer * count, this.stores.length + count) > maxRangeElements) {
      this.checker.reporter.report(limitExceeded, { span, limit: "ranges" });
      this.isOverLimit = true;
    }
    this.rangeRepeats *= count;
    for (const path of selections(steps)) {
      visit(path);
      if (this.isOverLimit) break;
    }
    this.rangeRepeats = outer;
  }

  private moveTo(cursor: Cursor, path: readonly (Member | number)[], span: Span): void {
    cursor.restart();
    path.forEach((step, depth) => {
      const { level } = cursor;
      level.index = typeof step === "number" ? step : level.members.indexOf(step);
      if (depth === path.length - 1) return;
      const part = this.partOf(level, span);
      if (isAggregate(part)) cursor.enter(part);
    });
  }

  /** Fills the part at the cursor, or else the first part inside it that the value can fill. */
  private place(cursor: Cursor, node: Syntax.Initializer): void {
    let part = this.partOf(cursor.level, node.span);
    if (node.kind === "initializer-list") {
      this.fillBraces(part, node);
    } else {
      const value = this.valueOf(node);
      while (isAggregate(part) && !fillsArray(part.type, value) && !areCompatibleUnqualified(part.type, value.type)) {
        cursor.enter(part);
        if (cursor.level.isExhausted) {
          this.reportExcess(node.span, part.type);
          return;
        }
        part = this.partOf(cursor.level, node.span);
      }
      this.store(part, value);
    }
    cursor.level.advance();
  }

  private partOf(level: Level, span: Span): Slot {
    const { slot, part } = level;
    if (level.isUnion && slot.type.kind === "record") {
      this.noteUnion(span);
      const active = this.activeMembers.get(slot.type.definition) ?? new Map<number, number>();
      if ((active.get(slot.offset) ?? level.index) !== level.index) this.erase(slot);
      this.activeMembers.set(slot.type.definition, active.set(slot.offset, level.index));
    }
    if (part.type.kind !== "array" || part.type.length !== undefined) return part;
    if (this.target.storage === "static" && slot.type === this.target.type) {
      noteGnuExtension(this.checker, span, "Initializing a flexible array member");
      return part;
    }
    this.checker.reporter.report(cannotInitialize, {
      span,
      name: level.members[level.index].name ?? "",
      problem: "flexible",
    });
    return { ...part, type: errorType };
  }

  /** Gives the number of elements, if the value is a string for an array. */
  private store({ type, offset, bits }: Slot, written: Expression): number | undefined {
    this.furthest = Math.max(this.furthest, offset);
    if (type.kind === "array" && fillsArray(type, written)) return this.storeString(type, offset, written);
    const value = convertForAssignment(this.checker, written, type, { reason: "initialization" });
    this.stores.push({ offset, type: unqualified(type), bits, value });
    return undefined;
  }

  private storeString(type: ArrayType, offset: number, value: Expression): number {
    const needed = (sizeOf(value.type) ?? 0) / (sizeOf(type.element) ?? 1);
    const length = typeof type.length === "number" ? type.length : needed;
    // The terminating zero is dropped if only it finds no room.
    if (needed - 1 > length) this.reportExcess(value.span, type, needed - 1);
    this.stores.push({ offset, type: { ...type, length }, value });
    return needed;
  }

  /** New braces, or another member of a union, wipe out what designators stored there before. */
  private erase({ type, offset, bits }: Slot): void {
    if (offset > this.furthest || bits) return;
    const end = offset + (sizeOf(type) ?? 0);
    const firstByte = (store: InitializerStore): number => store.offset + Math.floor((store.bits?.start ?? 0) / 8);
    this.stores = this.stores.filter((store) => firstByte(store) < offset || firstByte(store) >= end);
  }

  /** Checks a value that has nowhere to go, for the sake of the names in it. */
  private skip(node: Syntax.Initializer): void {
    if (node.kind !== "initializer-list") this.valueOf(node);
    else for (const { value } of node.items) this.skip(value);
  }

  private reportExcess(span: Span, type: CType, characters?: number): void {
    if (type.kind === "record" && this.checker.unit.damagedRecords.has(type.definition)) return;
    enforce(this.checker, harmlessViolation, "A value that finds no room", tooManyInitializers, {
      span,
      type,
      characters,
    });
  }

  private noteUnion(span: Span): void {
    if (this.hasMetUnion || this.isRefused) return;
    this.hasMetUnion = true;
    const facts = { span, what: "a union" };
    this.isRefused =
      enforce(this.checker, unionInitializer, "Initializing a union", initializerNotTraditional, facts) === "error";
  }
}
