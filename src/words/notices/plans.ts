// Plans that are read, and exports that are written.

export const PLAN_NOTICES = {
  noMastAtPosition:
    "Row {row} of the plan has the position {position}, where its line has no mast. Correct or delete it.",
  noMastOfName:
    "Row {row} of the plan fits no mast: {count} masts stand at {place}, and no further one is called {name:quoted}. Correct the name, or delete the row.",
  nameOfSeveral:
    "Row {row} of the plan has {name:quoted}, the name of {count} masts on its line. Give its position.",
  mastListedTwice: "Row {row} of the plan lists a mast a second time. List it once.",
  noMastAtPlace: "Row {row} of the plan lies at {place}, where no mast stands. Correct or delete it.",
  planNeedsPlaces: "A plan for these masts needs their coordinates, or name, or point.",
  planColumnsRival: "The plan has {count} columns that could hold the {role}. Keep one.",
  pointListedTwice: "Row {row} of the plan lists point {point} a second time. List it once.",
  planNeedsColumns: "A plan needs the header channel, and one of position, point and name.",
  junctionChannels:
    "Row {row} of the plan gives channel {channel} to a mast that has {known} on another line. Give it one.",
  formulaTooLarge: "The formula has more than {limit} variables and clauses.",
  noBottleneck: "There are no intervals or sets, so there is no bottleneck to export.",
  notAResult: "The colouring fails {place}, so it is no result for this instance.",
  needsCoordinates:
    "plan.geojson needs masts that were read by latitude and longitude. For others, write plan.csv.",
  needsMastTable: "sheet.csv needs a table of masts. For other files, write plan.csv.",
  notAResultOfTable: "The colouring fails this table, so it is no result for it.",
  locksNeedChannels:
    "[lockedColumn] says which channels must stay, but not what they are. Set [channelColumn] too.",
  twoChannels:
    "{name:quoted} is one mast, but has channel {known} in row {firstRow} and {own} in row {row}. Give it one channel, or give the rows different names.",
  unknownLine:
    "Row {row} of the plan has the line {name:quoted}, which is not one line of the instance. <Name one such as {example:quoted}|Leave it empty>.",
  noSuchPoint:
    "Row {row} of the plan names no point. Give <a mast's number, from 1 to {masts}|a whole number>.",
  notWritten: "{name} was not written. {fault}",
} as const;
