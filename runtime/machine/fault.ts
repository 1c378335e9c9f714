export type Access = "load" | "store" | "fetch";

export type FaultCause =
  | {
      readonly kind: "unmapped" | "read-only" | "misaligned";
      readonly access: Access;
      /** Rounded if it needs more than 53 bits. */
      readonly address: number;
      readonly size: number;
    }
  | { readonly kind: "trap"; readonly code: number }
  | { readonly kind: "illegal-instruction" };

/** Thrown when the guest does something that the hardware refuses. It is no `Error`: a host stack would only cost time. */
export class Fault {
  constructor(readonly cause: FaultCause) {}
}
