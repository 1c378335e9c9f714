import { asEcho } from "../terminal/echo.ts";

/** More input than this is data, not a dialogue, and showing it would bury the output. */
const longestEchoed = 2000;

/** Prepared input, a line for each read. Each is shown as if it had been typed, so that it stands after its prompt. */
export function* preparedInput(text: string, show: (echo: Uint8Array) => void): Generator<Uint8Array, undefined> {
  const encoder = new TextEncoder();
  if (text.length > longestEchoed) {
    yield encoder.encode(text);
    return;
  }
  for (const line of text.split(/(?<=\n)/)) {
    show(encoder.encode(`${asEcho(line.replace(/\n$/, ""))}\n`));
    yield encoder.encode(line);
  }
}
