import { createRequire } from "node:module";
import type { Detector } from "../work/decode.ts";
import { detectorPath } from "./paths.ts";

/** The detector is a bundle of its own, so that a run of UTF-8 sources does not even read it. */
export const detectEncoding: Detector = (bytes) =>
  (createRequire(detectorPath)(detectorPath) as { detectEncoding: Detector }).detectEncoding(bytes);

export const loadDetector = async (): Promise<Detector> => detectEncoding;
