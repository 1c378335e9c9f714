import { endOfEcho, startOfEcho } from "../../run/echo.ts";

// biome-ignore lint/suspicious/noControlCharactersInRegex: This is the escape sequence that sets colours.
const colourChange = /\x1b\[([\d;]*)m/g;
const usual = "39";

/** Remembers the colour in which the program writes, and puts it back after the echo of what was typed. */
export class Pen {
  private colour = usual;

  follow(text: string): string {
    return text.replace(colourChange, (sequence, codes: string) => {
      if (sequence === endOfEcho) return `\x1b[${this.colour}m`;
      if (sequence !== startOfEcho) this.note(codes);
      return sequence;
    });
  }

  private note(codes: string): void {
    // A colour from the palette, or by red, green and blue, takes several numbers.
    for (const [code] of codes.matchAll(/[34]8;(?:5;\d+|2;\d+;\d+;\d+)|\d+|^$/g)) {
      if (Number(code) === 0) this.colour = usual;
      else if (/^(38;|[39]\d$)/.test(code)) this.colour = code;
    }
  }
}
