// An instance, its options, and what cannot be solved.

export const INSTANCE_NOTICES = {
  noPlacesOnLines:
    "This instance does not say where its masts stand along their lines. Read its file again with the new options.",
  rangeHasUnit: "The positions have no unit, so [range] can have none. Give a plain number.",
  graphTooLarge: "The {name} has more than {limit} nodes and edges. Build it for a shorter stretch.",
  partitionNeedsK1: "The partition exists for k = 1 only, and k is {k}.",
  tooManyReducedPoints:
    "With k = {k} the intervals hold more than {limit} points that matter. Lower [k], or split the instance.",
  intervalUnserved: "The colouring gives [{from}, {to}] {count} of its {needed} unique colours.",
  tooManyToColour: "[colourAll] would colour more than {limit} points. Leave it out, or split the instance.",
  wrongField: "{field} must be {wanted}, but is {found}.",
  unknownField: "{field:quoted} is not a known field. Use {known}.",
  unknownOption: "{name:quoted} is not an option. Use {known}.",
  colouredTwice: "{list}[{index}] colours point {point} a second time. List it once.",
  linesAndIntervals: "Give either lines, or intervals and masts, but not both.",
  needsIntervals: "{what} exists for intervals only, and this instance has <{field}|sets>.",
  setsAndIntervals: "Give either sets, or intervals or lines, but not both.",
  bottleneckWithoutBound: "bottleneck needs the lowerBound that it proves.",
  kTooLarge:
    "k = {k} is too large for {points} points that matter and {intervals} intervals. Lower [k], or split the instance.",
  tooManyWrittenOut:
    "With fixed points or rules about channels, the sizes of the intervals may add up to at most {limit} points that matter. Leave those out, or split the instance.",
  text: "{text}",
  wrongOption: "{option:option} must be {wanted}, but is {found}.",
  reversedInterval: "{field} is reversed: write [{to}, {from}].",
  pastLastPoint: "{field} <{isEnd}ends at|is> {point}, but <points is {points}|there are {masts} masts>.",
  lpNeedsIntervals:
    "The method lp <{hasFixed}cannot keep points fixed|is for intervals, and these sets are not runs in any order>. Set [method] to auto.",
  fixedClash:
    "No plan can keep the fixed colours: <{place} needs {needed} unique colour{plural}|[colourAll] is set>, but {causes}. Free or change one of them.",
  tooMuchOverlap:
    "The masts give more than the limit of {limit} {things}. Shorten their reach, or split the file.",
  beyondEnds:
    "The bottleneck rests on masts that are heard together only beyond a line's end masts. If no receiver goes there, set [ends] to masts: fewer colours may do.",
} as const;
