import { joinBytes } from "../work/bytes.ts";
import { megabyte } from "../work/limits.ts";
import { startsAsPicture } from "../work/pictures/kinds.ts";

const enoughToJudge = 256;
const largest = 32 * megabyte;

/** Keeps a program's standard output for as long as it may be a picture, as that of `./render > out.ppm` is. */
export class PrintedPicture {
  private chunks: Uint8Array[] | undefined = [];
  private size = 0;

  add(bytes: Uint8Array): void {
    if (!this.chunks) return;
    const isJudged = this.size >= enoughToJudge;
    this.chunks.push(bytes.slice());
    this.size += bytes.length;
    if (this.size > largest || (!isJudged && this.size >= enoughToJudge && !this.bytes())) this.chunks = undefined;
  }

  bytes(): Uint8Array | undefined {
    const bytes = joinBytes(this.chunks ?? []);
    return startsAsPicture(bytes) ? bytes : undefined;
  }
}
