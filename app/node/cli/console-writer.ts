/**
 * A Windows console reads the bytes of `fs.write` in its own code page, as Node's manual warns. Text that goes through
 * `process.stdout` reaches it as Unicode.
 */
export class ConsoleWriter {
  constructor(private readonly stream: NodeJS.WritableStream) {}

  write(text: string): void {
    this.stream.write(text);
  }

  /** Node may write to a Windows console asynchronously, and an exit would cut that short. */
  finish(): Promise<void> {
    return new Promise((resolve) => this.stream.write("", () => resolve()));
  }
}
