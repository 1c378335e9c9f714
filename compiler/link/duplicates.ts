/** Which definition wins when several files define one name (manual 2.2.3 and A.16.11). */
import { refDefModel } from "../dialect/rules/linkage-models.ts";
import { duplicateFunction, multipleDefinition } from "./messages.ts";
import { type LinkContext, siteOf, type UserItem } from "./unit.ts";

/** The candidates are in link order. */
export function chooseDefinition(candidates: readonly UserItem[], context: LinkContext): UserItem {
  const strong = candidates.filter(({ definition }) => definition.binding !== "weak");
  if (strong.length <= 1) return strong[0] ?? candidates[0];
  if (strong.every(({ definition }) => definition.kind === "data")) return chooseObject(strong, context);
  const [first, ...others] = strong;
  for (const other of others) {
    const bothFunctions = first.definition.kind === "function" && other.definition.kind === "function";
    const { name } = first.definition;
    context.reporter.report(duplicateFunction, { name, first: siteOf(first), second: siteOf(other), bothFunctions });
  }
  return first;
}

const isInitialized = ({ definition }: UserItem): boolean => definition.binding !== "tentative";

function chooseObject(candidates: readonly UserItem[], { dialect, reporter }: LinkContext): UserItem {
  const { name } = candidates[0].definition;
  const initialized = candidates.filter(isInitialized);
  const isRelaxed = dialect.value(refDefModel) === "relaxed";
  const [chosen = candidates[0], ...rivals] = isRelaxed ? initialized : candidates;
  for (const rival of rivals) {
    const losesValue = isInitialized(rival);
    reporter.report(multipleDefinition, { name, first: siteOf(chosen), second: siteOf(rival), losesValue });
  }
  const { file } = siteOf(chosen);
  // Two initializers clash under either model, so the rule only matters where one is missing.
  for (const { definition } of initialized.length < candidates.length ? candidates : []) {
    if (!definition.span) continue;
    dialect.apply(refDefModel, definition.span, () =>
      isRelaxed ? `All files share the "${name}" of ${file}.` : `"${name}" is defined more than once; ${file} wins.`,
    );
  }
  return withRoomForAll(chosen, candidates);
}

/** Every file may use the object as it declared it, so it is as large and as aligned as any of them asks. */
function withRoomForAll(chosen: UserItem, candidates: readonly UserItem[]): UserItem {
  let { definition } = chosen;
  for (const { definition: other } of candidates) {
    if (definition.kind !== "data" || other.kind !== "data") continue;
    const size = Math.max(definition.size, other.size);
    definition = { ...definition, size, alignment: Math.max(definition.alignment, other.alignment) };
  }
  return { ...chosen, definition };
}
