// Tables: their columns, units, lines and rows.

export const TABLE_NOTICES = {
  dataAboveHeader:
    "Row {row} looks like data, but lies above the header in row {headerRow}. Move or delete it.",
  couldBeBed:
    "Both ends were read as included. If the file is BED, which leaves out the end, set [format] to bed.",
  couldBeStretches:
    "Each row was read as an interval of points. If it is the stretch that a mast covers, set [kind] to masts.",
  readAsStretches:
    "The ends are lengths, so each row was read as the stretch that a mast covers. Set [kind] to masts to say so.",
  hiddenRows:
    "Read, although the workbook hides it: row {row}<, and {more} more>. Set [skipHiddenRows] to true to leave hidden rows out, or to false to keep them.",
  allRowsHidden: "Every row of data is hidden. Leave [skipHiddenRows] out.",
  noRowWhere: "[where] is {where:quoted}, but no row has that.< {header:quoted} holds {values}.>",
  severalBands:
    "<{isFloor}The masts|Masts at one place> differ in {header:quoted}, which holds {values}, and were planned together. If those do not disturb each other, plan each on its own: set [where], as in {example:quoted}.",
  reachHoldsOthers:
    "The reach in {noun} {row}<, of {name:quoted},> holds those of {held} of the {others} other masts, so that mast could serve nearly everything alone. Check its range.",
  locksUnused:
    "{header:quoted} was not used, so any mast may be retuned. If it says which channels must stay, set [lockedColumn].",
  tooManyFields: "The records have more than {limit} different fields. Delete some.",
  noRecord: "Row {row} of the list is no object, as the first is. Give it fields, or delete it.",
  twoUnits:
    "{header:quoted} is in {unit} by its header, but in {beneath} by the row beneath. Correct one of them.",
  plainAmongChainage: "Read {number} in row {row} as km, like the chainage in the rest of {header:quoted}.",
  stationOrChainage:
    "Row {row} has two digits after the plus, as a station in feet does, but {header:quoted} is in {unit}. Write chainage with three digits, or set [unit] to ft.",
  readAsStations:
    "{header:quoted} has two digits after the plus, and was read as stations in feet. Chainage in km needs three.",
  chainageInKm:
    "{header:quoted} holds chainage, and was read in km, not in {unit}. A range without a unit is in km too.",
  unusedPrefixes:
    "{header:quoted} has the prefixes {names}, which were not used. If they are separate lines, name them in a column and set [lineColumn].",
  junctionsNeedNames: "Junctions are known by their names, and no column holds names. Set [nameColumn].",
  tooManySpots: "The file has more than the limit of {maxIntervals} rows that say what is heard.",
  readLikewise: "Read {written:quoted} in row {row} as {number}, and the rest of {header:quoted} likewise.",
  ambiguousMark:
    "Row {row} has {written:quoted} under {header:quoted}. That could be {asDecimal} or {asThousands}. Write the column without thousands separators, and with one decimal mark or four decimals.",
  unitFromRange:
    "{positions:quoted} does not say its unit, and was read in {unit} like {header:quoted}. If that is wrong, set [unit].",
  mileageBesideKm:
    "{positions:quoted} was read in miles, although the reach is in km. If that is wrong, set [unit].",
  offsetNeedsUnit:
    "{header:quoted} does not say its unit. End its header with one, such as (chains) or (yards).",
  sameStartAndEnd: "[startColumn] and [endColumn] name the same column. Change one.",
  joinedCommas:
    "Each row was read as one position with a decimal comma, since [range] is given. Without [range] it is a pair.",
  routesUnused: "The routes were not used: they apply to masts with coordinates of the same kind only.",
  headerOnly: "The table has a header in row {row} and no rows of data beneath it.",
  rangeColumnUnused: "[range] was used for every mast, and not the column {header:quoted}.",
  headersMoved:
    "Every row has one cell more than the header, and starts with its own number, so the headers were moved one column to the right.",
  headersAmbiguous:
    "Every row has one cell more than the header, and starts with its own number, so {header:quoted} in row {row} could be {asIs} or {moved}. <{isKept}It was read as {asIs}. >Give the first column a header, or end the header with a separator as the rows do.",
  couldBeHeard:
    "Names such as {name:quoted} stand at several positions, and each row was read as a mast of its own. If a row says where a mast is heard, set [kind] to heard.",
  stretchesUnused:
    "{names} were not used, since the masts have a reach. If they hold what each covers, set [kind] to masts and set [startColumn].",
  namedBy: "Masts were told apart by {used:quoted}, and not by {names}. If that is wrong, set [nameColumn].",
  couldNameLines:
    "All rows were read as one line, but {names} could name lines. Set [lineColumn] to the right column, or to none.",
  channelsUnused:
    "{header:quoted} was not used. If it holds the plan in use, set [channelColumn] to check it and to stay close to it.",
  couldBeOffset:
    "{header:quoted} was not used, but could hold the rest of each position. Set [offsetColumn] to it, or to none.",
  coordinatesUnused:
    "The coordinates in {names} were not used: masts were placed along a line by {by:quoted}. To place them by coordinates, set [latitudeColumn] and [longitudeColumn].",
  columnsFound: "The columns are {columns}.",
  rivalColumns:
    "Both {one:quoted} and {other:quoted} could hold the {role}. Set {option:option} to one of them.",
  unknownColumn: "{option:option} is {wanted:quoted}, but no column has that header.",
  missingColumn:
    "No header says which column holds the {role}. Set {option:option}.<{mayBeOnGround} For masts by coordinates, set [latitudeColumn] and [longitudeColumn] for degrees, or [xColumn] and [yColumn] for lengths.>",
  unknownForm:
    "<{fitsBoth}The headers fit both a table of masts and a table of intervals|No header says where the masts or the intervals are>. Set [positionColumn] and [range] for masts, or [startColumn] and [endColumn] for intervals.<{mayBeBed} If the file is BED, set [format] to bed.> <{fitsBoth}For masts that each cover a stretch, set [kind] to masts|For masts by coordinates, set [latitudeColumn] and [longitudeColumn] for degrees, or [xColumn] and [yColumn] for lengths>.",
  idleOption: "{option:option} was not used: the table holds {holds}.",
  missingRange:
    "The table lists masts, but not how far they reach. Set [range], in the unit of the positions, or set [rangeColumn].<{hasSignal} If a row says where a mast is heard, set [kind] to heard.>",
  positionsNeedUnit:
    "{positions:quoted} does not say its unit, <so {offset:quoted} cannot be added|but [range] is in {unit}>. Set [unit] to that of the positions.",
  longRangeWithoutUnit:
    "<{header:quoted}|[range]> has no unit, so {least} was read as {least} {unit}. If it is in metres, say so in the header, or set [range] as in {least}m.",
  linesSpeltAlike:
    "{names} were read as {count} lines<; so were {second}><; so were {third}><, and {more} more such groups>. If they are one, spell them alike, or set [lineColumn] to another column or to none.",
  mastsSpeltAlike:
    "{names} were read as different masts<, and so were {more} more such groups>. If they are one, spell them alike.",
  sharedNames:
    "{names} <{isOne}stands|stand> on several lines, as a separate mast on each. If rows with one name are one mast, set [junctions] to true.",
  filledDown:
    "{header:quoted} is empty in row {row}< and {more} more>, as under merged cells, and was filled downwards.",
  openQuote:
    'Row {row} has a quote that is not closed. Put the whole cell in quotes, and write "" for a quote inside it.',
  dittoMark:
    "Row {row} has a quote that stands alone, as a ditto mark does, and that swallows the next row. Write the value out.",
  tooManyCells: "Row {row} has more than {limit} cells. Delete some columns.",
  rowTooLong: "Row {row} is longer than {limit} characters. Look for a quote that is not closed.",
  notAligned: "Row {row} does not line up with the header. Align its cells, or save the table as CSV.",
} as const;
