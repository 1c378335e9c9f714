/** A profiled array as the source sees it: its elements in row-major order, wherever they lie. */
import { type Dimension, locate, productOf } from "../../isa/distribution.ts";
import { lineShift, nodeOfThread } from "./machine-model.ts";
import { frameSizeOf, noNode, pageAt } from "./pages.ts";
import { type Profile, type ProfiledArray, type ProfiledPiece, severalUsers } from "./profile.ts";

/** What is known of one element. The misses are those of its whole cache line. */
export interface ElementFacts {
  readonly address: number;
  /** The start of its page; for a reshaped array, of its portion. */
  readonly page: number;
  readonly owner: number | undefined;
  readonly home: number | undefined;
  /** The first thread to use it. */
  readonly user: number | undefined;
  readonly hasOtherUsers: boolean;
  readonly remote: number;
  readonly coherence: number;
}

export class ArrayView {
  readonly extents: readonly number[];
  readonly length: number;
  readonly distribution: readonly Dimension[] | undefined;
  private readonly pieceLength: number;
  private readonly frameSize: number;

  /** Uses and misses are those of the phases given, and homes those at the end of the last of them. */
  constructor(
    private readonly profile: Profile,
    readonly array: ProfiledArray,
    private readonly phases: readonly number[],
  ) {
    const { pieces, distributions, elementSize, rowExtents, storage } = array;
    this.distribution =
      distributions.slice(0, Math.max(...phases) + 1).findLast(Boolean) ?? distributions.find(Boolean);
    this.frameSize = frameSizeOf(profile.settings);
    const longest = Math.max(1, ...pieces.map(({ size }) => Math.ceil(size / elementSize)));
    const extents = this.distribution?.map(({ extent }) => extent) ?? [
      Math.ceil(longest / productOf(rowExtents)),
      ...rowExtents,
    ];
    this.pieceLength = productOf(extents);
    this.extents = pieces.length > 1 && storage !== "reshaped" ? [pieces.length, ...extents] : extents;
    this.length = productOf(this.extents);
  }

  /** Undefined past the end of a block that is shorter than the others. */
  factsOf(element: number): ElementFacts | undefined {
    const { array, distribution, profile } = this;
    const inPiece = element % this.pieceLength;
    const owned = distribution && locate(distribution, inPiece);
    const portion = array.storage === "reshaped" ? owned : undefined;
    const piece: ProfiledPiece | undefined = array.pieces[portion?.thread ?? Math.floor(element / this.pieceLength)];
    const place = portion?.place ?? inPiece;
    if (piece === undefined || place * array.elementSize >= piece.size) return undefined;
    const address = piece.start + place * array.elementSize;
    const pinned = profile.settings.honoursPragmas ? portion : undefined;
    const { homes } = profile.phases[this.phases[this.phases.length - 1]];
    const home = pinned ? nodeOfThread(profile.settings, pinned.thread) : homes[Math.floor(address / this.frameSize)];
    const { mark, remote, coherence } = this.gatherUses(
      piece,
      place,
      (address >> lineShift) - (piece.start >> lineShift),
    );
    return {
      address,
      page: pinned ? piece.start : pageAt(address, profile.segments, profile.settings).start,
      owner: owned?.thread,
      home: home === noNode ? undefined : home,
      user: mark === 0 ? undefined : (mark & ~severalUsers) - 1,
      hasOtherUsers: mark >= severalUsers,
      remote,
      coherence,
    };
  }

  /** At most `count` elements, spread evenly but in step with no row or chunk. */
  sample(count: number): ElementFacts[] {
    const goldenRatio = (Math.sqrt(5) - 1) / 2;
    const elementOf = (index: number): number =>
      this.length <= count ? index : Math.floor(((index * goldenRatio) % 1) * this.length);
    return Array.from({ length: Math.min(count, this.length) }, (_, index) => this.factsOf(elementOf(index))).filter(
      (facts) => facts !== undefined,
    );
  }

  private gatherUses(
    piece: ProfiledPiece,
    place: number,
    line: number,
  ): { mark: number; remote: number; coherence: number } {
    const found = { mark: 0, remote: 0, coherence: 0 };
    for (const phase of this.phases) {
      const use = piece.uses[phase];
      if (use === undefined) continue;
      const mark = use.users[place];
      if (mark !== 0 && mark !== found.mark) found.mark = found.mark === 0 ? mark : found.mark | severalUsers;
      found.remote += use.misses[2 * line];
      found.coherence += use.misses[2 * line + 1];
    }
    return found;
  }
}
