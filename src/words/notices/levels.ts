// Signal levels: measured, or worked out from ranges.

export const LEVEL_NOTICES = {
  spotsAndOthers: "Give either spots, or sets, intervals or lines, but not both.",
  needsLevels:
    "{option:option} needs levels, and this instance has none. Give spots, or a survey, or give {option:option} when masts with a range are read.",
  needsThreshold: "Levels need a [threshold]: the least at which a mast can serve a spot, such as -95.",
  adjacentNeeds: "[adjacentMargin] needs {option:option} too.",
  levelsLeftOut:
    "These spots leave out the levels below {floor}, which this [threshold] and [margin] need. Give them when the masts are read.",
  thresholdUnused:
    "[threshold] was not used: there are no levels. Give [margin] too, for levels from a range.",
  lpNeedsNoMargin: "The method lp is for intervals, and not for levels. Set [method] to auto.",
  stepNeedsUnit: "With latitude and longitude, [step] needs its unit. Write {value}m or {value}km.",
  stepHasUnit: "The positions have no unit, so [step] can have none. Give a plain number.",
  tooManySamples:
    "At a step of {step} there would be more than the limit of {limit} <{isLevels}levels|spots>. <{isChosen}Set a longer [step]|Give a shorter range, or split the file>.",
  tooWideForSpots:
    "The masts are spread over too much of the Earth for one grid of spots. Check their coordinates, or split the file.",
  stepWidened:
    "Spots lie {step} apart, and not {wanted}, to fit the limits. More may fail between them. Set [step] to choose it.",
  sampledForOverlap:
    "The reaches overlap too heavily to list every set that is heard, so the plan is made and checked at spots.",
  unsampledMasts: "Can serve none of the spots: {masts}. If such a mast should, set a shorter [step].",
  sectorsUsed:
    "Rows that share a place differ in {header:quoted}, so they were read as sectors, with an antenna pattern. To read each as a disc, set [azimuthColumn] to none.",
  azimuthUnused:
    "{header:quoted} was not used, so each mast is heard alike in all directions. <{isOnGround}For sectors, set [azimuthColumn]|Sectors need coordinates>.",
  writeAzimuth: "Write degrees from 0 to 360, or nothing for a mast that is no sector.",
  writeBeamwidth: "Write degrees above 0 and up to 360, or nothing for the usual width.",
  levelsUnused:
    "{names} <{isOne}looks|look> like levels, and <{isOne}was|were> not used. <{isSurvey}Set [mastColumns] to take other columns|Set [threshold] and [levelColumn] to tell strong masts from weak ones>.",
  noMastColumns:
    "<No header starts with {start:quoted}|No column looks like the levels of a mast>. Set [mastColumns] to the start that their headers share.",
  guessedMastColumns:
    "Read {count} <{isOne}column|columns> as masts: {names}. Set [mastColumns] to choose them.",
  guessedUnheard: "Read {value} as not heard, since {count} cells have it. Set [unheard] to say so.",
  positiveLevels:
    "Read {count} <{isOne}level|levels> of 0 or more as not heard, the first {value} in row {row}, since [threshold] is below 0. Set [unheard] to say so.",
  onlyPositiveLevels: "No level is below 0, but [threshold] is. Give both in the same unit.",
  repeatedReadings:
    "{count} <{isOne}row repeats|rows repeat> a mast at a spot, the first row {row}. Each mast has the median of its levels there.",
  writeLevel: "Write a level such as -82.5, or nothing if the mast is not heard.",
} as const;
