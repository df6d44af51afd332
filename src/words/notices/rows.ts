// Rows that are bad, left out or not what they look like.

const ROWS = "row {row}<, {cells:quoted}><, and {more} more>.";

/** What became of some rows that were all treated alike. */
export const ROW_TREATMENTS = {
  skippedTitleOrHeader: `Skipped as a title or header: ${ROWS}`,
  skippedRestOfName: `Skipped as the rest of a quoted name: ${ROWS}`,
  skippedTotal: `Skipped as a total: ${ROWS}`,
  skippedEmptyFeature: `Skipped, since a feature of length zero holds no point: ${ROWS}`,
  skippedTitle: `Skipped as a title: ${ROWS}`,
  skippedComment: `Skipped as a comment: ${ROWS}`,
  skippedHeader: `Skipped as a repeat of the header: ${ROWS}`,
  readAsData: `Read as data, although it looks like a comment or a total: ${ROWS}`,
  twinMast: `Counted as a mast of its own, although another has its name and position: ${ROWS}`,
  furtherStretch: `Read as a further stretch of the mast of that name: ${ROWS}`,
  blankForWhere: `Left out, since the column that [where] names is empty there: ${ROWS}`,
  channelUnknown: `Planned as a mast with no channel in use, since its cell holds none: ${ROWS}`,
  zeroInUse: `Channel 0 means off air, and was read so. If 0 is one of your channels, give it a spare number: ${ROWS}`,
  vertexWeightsUnused: `Not used: the weights or labels of vertices: ${ROWS}`,
  edgeWeightsUnused: `Not used: the weights of edges: ${ROWS}`,
} as const;

/** A `badRow` has a fault that completes "Row 7 …", and a mend. */
export const BAD_ROW_NOTICES = {
  badRow: "{noun} {row} {fault}.",
  otherBadRows: "The others are {noun} {rows}< and {more} more>.",
  badRows:
    "<Over {most} rows cannot be read. ><{count} rows cannot be read. >{rows}<{maySkip} Set [skipBadRows] to true to leave {them} out.>",
  skippedBadRows: "Left out {count} <{isOne}row|rows> that cannot be read. {rows}",
  emptyCell: "has nothing under {header:quoted}",
  badCell: "has <{cell:quoted}|an unreadable cell> under {header:quoted}",
  extraCells: "has {count} cells, but the table has {columns} columns",
  reversedEnds: "is reversed<: it starts at {cellFrom} and ends at {cellTo}>",
  otherNotation: "has <the plain number {cell}|{notation}> under {header:quoted}, where others have {usual}",
  hugeLength: "has a position or a reach that is too large to work with",
  unsavedFormula: "has a formula with no saved value<, {cell:quoted},> under {header:quoted}",
  saveValues: "Open the workbook in a spreadsheet, let it calculate, and save it again.",
  quoteCells: "Put quotes around a cell that holds {delimiter:quoted}, or give every column a header.",
  swapEnds: "Swap the two.",
  followNotation: "Write it as they do, so that its unit is clear.",
  correctRow: "Correct it, or delete the row.",
  writeNumber: "Write {wanted}, or delete the row.",
  restoreDigits: "A spreadsheet has cut its digits: format the column as Number and save again.",
  giveLine: "Give every row its line, or set [lineColumn] to none.",
  nameMast: "Name the mast that is heard, or delete the row.",
  writeYesOrNo: "Write yes, no or nothing.",
} as const;
