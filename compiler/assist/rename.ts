import { type Analysis, analyze } from "../analyze.ts";
import { headerOf } from "../check/standard-names.ts";
import type { TextEdit } from "../diagnostics/diagnostic.ts";
import { editedText } from "../source/edits.ts";
import type { Span } from "../source/span.ts";
import type { AssistContext } from "./context.ts";
import { hasExternalLinkage, isProvided, type Mention, mentionAt, mentionsOf } from "./mentions.ts";
import { externalDefinition, placesOf, relatedMentions } from "./references.ts";
import { projectWith } from "./variant.ts";
import { vocabularyOf } from "./written.ts";

export interface Refusal {
  readonly refusal: string;
}

interface Target {
  readonly mention: Mention;
  readonly related: readonly Mention[];
}

function targetAt(context: AssistContext, offset: number): Target | Refusal {
  const mention = mentionAt(context, offset);
  if (!mention) return { refusal: "There is no declared name here to rename." };
  const { name } = mention;
  const analyses = context.analyses();
  const related = relatedMentions(analyses, mention);
  const isExternal = related.some(hasExternalLinkage);
  if (related.some(isProvided) || (isExternal && headerOf(name) && !externalDefinition(analyses, name))) {
    return { refusal: `"${name}" belongs to the library or the compiler, so it cannot be renamed.` };
  }
  if (isExternal && name === "main") return { refusal: 'A program starts at "main", so it must keep that name.' };
  return { mention, related };
}

/** The name at the cursor, if it may be renamed. */
export function renameTarget(context: AssistContext, offset: number): { readonly span: Span } | Refusal {
  const target = targetAt(context, offset);
  return "refusal" in target ? target : { span: target.mention.span };
}

export function rename(
  context: AssistContext,
  { offset, newName }: { readonly offset: number; readonly newName: string },
): { readonly edits: readonly TextEdit[] } | Refusal {
  const target = targetAt(context, offset);
  if ("refusal" in target) return target;
  const { mention, related } = target;
  if (newName === mention.name) return { edits: [] };
  const edits = placesOf(context.analyses(), related).map((span) => ({ span, text: newName }));
  const refusal = problemWithName(context, related, newName) ?? changeOfMeaning(context, edits, newName);
  return refusal ? { refusal } : { edits };
}

function problemWithName(context: AssistContext, related: readonly Mention[], name: string): string | undefined {
  if (!/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name)) {
    return `"${name}" is not a name. Use letters, digits and underscores, and do not start with a digit.`;
  }
  if (vocabularyOf(context.analysis.options).word(name).kind === "keyword") return `"${name}" is a keyword.`;
  const header = headerOf(name);
  const [{ kind }] = related;
  if (header && (kind === "symbol" || kind === "macro")) return `"${name}" belongs to the library, in <${header}>.`;
  const rival = context
    .analyses()
    .flatMap(mentionsOf)
    .find((other) => {
      if (other.name !== name) return false;
      return kind === "macro" || (hasExternalLinkage(other) && related.some(hasExternalLinkage));
    });
  return rival && `"${name}" is already used, ${placeOf(context, rival.span)}.`;
}

const placeOf = ({ project }: AssistContext, { file, start }: Span): string =>
  `on line ${project.lines(file).lineOf(start)} of ${file}`;

/** Rather than foresee every kind of clash, this compiles the renamed program and sees whether it is still the same. */
function changeOfMeaning(context: AssistContext, edits: readonly TextEdit[], name: string): string | undefined {
  const files = context.project.userFiles.map((file) => ({
    name: file.name,
    text: editedText(
      file.text,
      edits.filter(({ span }) => span.file === file.name),
    ),
  }));
  const project = projectWith(context, files);
  const changed = context.analyses().find((before) => {
    const file = files.find((candidate) => candidate.name === before.file.name) ?? before.file;
    const after = analyze(file, project, before.options);
    // A new name may be the very cure for an error, and then the meaning has to change.
    const newErrors = errorCount(after) - errorCount(before);
    return newErrors > 0 || (newErrors === 0 && bindingsOf(after) !== bindingsOf(before));
  });
  if (!changed) return undefined;
  const rival = mentionsOf(changed).find((other) => other.name === name && other.declares);
  return rival
    ? `That would clash with the "${name}" ${placeOf(context, rival.span)}.`
    : `The name "${name}" would change the meaning of ${changed.file.name}.`;
}

const errorCount = ({ diagnostics }: Analysis): number =>
  diagnostics.filter(({ severity }) => severity === "error").length;

/** Which occurrence means which entity, with all names left out. */
function bindingsOf({ checked, preprocessed }: Analysis): string {
  const numbers = new Map<object, number>();
  const bindings = checked.occurrences.map(({ entity }) => {
    if (!numbers.has(entity)) numbers.set(entity, numbers.size);
    return numbers.get(entity);
  });
  return [bindings, preprocessed.tokens.length, preprocessed.macroUses.length].join(";");
}
