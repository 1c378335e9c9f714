/** The one thing about names that the grammar depends on: whether each is a typedef (manual 7.10). */
export class Scopes {
  private readonly meanings = new Map<string, "type" | "other">();
  /** What each declaration in an open scope hid, so that leaving the scope can bring it back. */
  private readonly hidden: { readonly name: string; readonly meaning: "type" | "other" | undefined }[] = [];

  isType(name: string): boolean {
    return this.meanings.get(name) === "type";
  }

  isDeclared(name: string): boolean {
    return this.meanings.has(name);
  }

  declare(name: string, meaning: "type" | "other"): void {
    this.hidden.push({ name, meaning: this.meanings.get(name) });
    this.meanings.set(name, meaning);
  }

  /** Returns the mark to leave by. */
  enter(): number {
    return this.hidden.length;
  }

  leave(mark: number): void {
    if (this.hidden.length === mark) return;
    for (const { name, meaning } of this.hidden.splice(mark).reverse()) {
      if (meaning) this.meanings.set(name, meaning);
      else this.meanings.delete(name);
    }
  }
}
