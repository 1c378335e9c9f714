/** What each name stands for: in the user's files, and in the library, which keeps to its own definitions. */
import { libraryDataNames, refDefModel } from "../dialect/rules/linkage-models.ts";
import type { ObjectFile } from "../mips/object-file.ts";
import type { Span } from "../source/span.ts";
import type { Archive } from "./archive.ts";
import { chooseDefinition } from "./duplicates.ts";
import { initializerTableNames } from "./initializers.ts";
import { boundaries, type Item, type LinkContext, type Target, type Unit, type UserItem } from "./unit.ts";

/** The only functions of the user's that the library calls. */
const replaceable: ReadonlySet<string> = new Set(["main", "malloc", "calloc", "realloc", "free"]);

/** The library defines each of these with an underscore in front (manual 2.5.3, table 3). */
const aliased: ReadonlySet<string> = new Set(["environ", "timezone", "tzname", "altzone", "daylight"]);

/** The UNIX functions behind the standard ones answer to a reserved name as well (manual 2.5.1). */
const reservedFunction = /^_(read|write|open|creat|close|lseek|dup|isatty|unlink|access|sbrk|getpid|kill)$/;

export const reservedNameFor = (name: string): string | undefined => (aliased.has(name) ? `_${name}` : undefined);

export class Symbols {
  readonly units: readonly Unit[];
  /** The user's external definitions that won. */
  readonly globals = new Map<string, UserItem>();
  private readonly libraryItems = new Map<string, Item>();

  constructor(
    objects: readonly ObjectFile[],
    readonly library: Archive,
    private readonly context: LinkContext,
  ) {
    this.units = objects.map((object) => ({ object, locals: new Map() }));
    const candidates = new Map<string, UserItem[]>();
    for (const unit of this.units) {
      for (const definition of unit.object.definitions) {
        const { name, binding } = definition;
        if (binding === "local") unit.locals.set(name, { definition, unit });
        else candidates.set(name, [...(candidates.get(name) ?? []), { definition, unit }]);
      }
    }
    for (const [name, rivals] of candidates) {
      const chosen = chooseDefinition(rivals, context);
      if (!this.meansLibraryObject(chosen)) this.globals.set(name, chosen);
    }
    for (const { imports } of objects) this.recordAliases(imports);
  }

  /** The user's definitions that may be placed, in the order of their files. */
  userItems(): UserItem[] {
    return this.units.flatMap((unit) =>
      unit.object.definitions.flatMap(({ name }) => {
        const item = unit.locals.get(name) ?? this.globals.get(name);
        return item?.unit === unit ? [item] : [];
      }),
    );
  }

  /** Without a unit, the name is one that the library uses. */
  resolve(name: string, unit: Unit | undefined): Target | undefined {
    const own = unit ? (unit.locals.get(name) ?? this.globals.get(name)) : this.replacement(name);
    return own ?? this.inLibrary(name) ?? boundaries.find((boundary) => name === boundary || name === `_${boundary}`);
  }

  private replacement(name: string): Item | undefined {
    if (initializerTableNames.includes(name)) return this.globals.get(name);
    const item = replaceable.has(name) ? this.globals.get(name) : undefined;
    return item?.definition.kind === "function" ? item : undefined;
  }

  private inLibrary(name: string): Item | undefined {
    const alias = this.context.dialect.value(libraryDataNames) === "both names" ? reservedNameFor(name) : undefined;
    const ownName = alias ?? name.replace(reservedFunction, "$1");
    let item = this.libraryItems.get(ownName);
    if (!item) {
      const definition = this.library.find(ownName);
      item = definition && { definition, unit: undefined };
      if (item) this.libraryItems.set(ownName, item);
    }
    return item;
  }

  /** An old program says `int errno;` and means the library's. Its `int index;` has nothing to do with the function. */
  private meansLibraryObject({ definition }: UserItem): boolean {
    if (definition.kind !== "data" || definition.binding !== "tentative" || !definition.span) return false;
    const theirs = this.inLibrary(definition.name)?.definition;
    if (theirs?.kind !== "data" || theirs.readOnly || theirs.size !== definition.size) return false;
    const effect = (model: string): string =>
      `"${definition.name}" is ${model === "relaxed" ? "the library's object" : "a new object, apart from the library's"}.`;
    return this.context.dialect.apply(refDefModel, definition.span, effect) === "relaxed";
  }

  private recordAliases(imports: ReadonlyMap<string, Span>): void {
    for (const name of aliased) {
      const use = imports.get(name);
      if (!use || this.globals.has(name)) continue;
      this.context.dialect.apply(libraryDataNames, use, (value) =>
        value === "both names" ? `"${name}" is the library's _${name}.` : `The library has no "${name}".`,
      );
    }
  }
}
