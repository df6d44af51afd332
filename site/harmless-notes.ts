// The warnings that cannot change the answer: each tells of something that holds no mast and no rule, or of a choice
// that had nothing to act on. Any warning that is not listed here is taken to matter.

import type { Notice, NoticeCode } from "../src/words/notice.ts";

const HARMLESS: readonly NoticeCode[] = [
  "guessedEncoding",
  "encodingOverruled",
  "encodingOfText",
  "encodingOfWorkbook",
  "skippedTitle",
  "skippedHeader",
  "skippedComment",
  "skippedTotal",
  "skippedEmptyFeature",
  "routePointsUnused",
  "ownLinesUnused",
  "vertexWeightsUnused",
  "edgeWeightsUnused",
  "weightsUnused",
  "extrasUnused",
  "surplusInHeader",
  "emptyEdges",
  "thresholdUnused",
  "noSites",
];

export function isHarmless({ code, values }: Notice): boolean {
  return code === "inFile" ? isHarmless(values.fault as Notice) : HARMLESS.includes(code);
}
