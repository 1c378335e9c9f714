/** More than any script stacks on a letter, and than the tags of a flag. */
const mostMarks = 8;
/** More than a long text in Hindi or Arabic has. */
const mostCombinations = 1000;
/** Text seldom has more marks than this on a letter, and those are the slowest to lay out, so they count for many. */
const tall = { marks: 2, weight: 25 };

const mark = String.raw`\p{Nonspacing_Mark}\p{Enclosing_Mark}\p{Format}`;
const parts = new RegExp(String.raw`\x1b\[[0-?]*[@-~]|([${mark}]+)|([^\x1b${mark}]+)`, "gu");

/**
 * Bounds the work that combining marks make, during which the page would not hear Stop. A browser takes seconds to draw a
 * letter with thousands of them, and xterm.js lays the page out once for each new combination.
 */
export class MarkLimit {
  private readonly seen = new Set<string>();
  /** The last letter with the marks that it has so far. An escape sequence does not end it. */
  private combination = "";
  private count = 0;
  private spent = 0;

  apply(text: string): string {
    return text.replace(parts, (part, marks?: string, letters?: string) => {
      if (letters) [this.combination, this.count] = [letters.slice(-1), 0];
      return marks ? this.admit(marks) : part;
    });
  }

  private admit(marks: string): string {
    const kept = [...marks.slice(0, 2 * mostMarks)].slice(0, mostMarks - this.count);
    const combination = this.combination + kept.join("");
    if (!this.seen.has(combination)) {
      if (this.spent >= mostCombinations) return "";
      this.spent += this.count + kept.length > tall.marks ? tall.weight : 1;
      this.seen.add(combination);
    }
    this.combination = combination;
    this.count += kept.length;
    return kept.join("");
  }
}
