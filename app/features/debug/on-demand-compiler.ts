import type { ExpressionCompiler } from "../../../runtime/debug/expression/watches.ts";
import type { RunDescription } from "../../run/description.ts";
import { Assets } from "../../workers/assets.ts";

/** The front end is twice the size of the debugger, and a session without watches, conditions or hovers needs none. */
export class OnDemandCompiler implements ExpressionCompiler {
  private loaded: ExpressionCompiler | undefined;

  constructor(private readonly description: RunDescription) {}

  /** A failure leaves the session running, and the next request tries again. */
  async load(): Promise<void> {
    this.loaded ??= await Promise.all([import("./watch-compiler.ts"), new Assets().headers()]).then(
      ([{ watchCompilerFor }, headers]) => watchCompilerFor(this.description, headers),
      () => undefined,
    );
  }

  readonly compile: ExpressionCompiler["compile"] = (text, at) =>
    this.loaded?.compile(text, at) ?? "The compiler could not be downloaded.";
}
