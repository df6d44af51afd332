// Masts and routes by their coordinates.

export const MAP_NOTICES = {
  routePointsUnused: "Its points were not used: masts come from the other file.",
  rangeNeedsUnit:
    "With latitude and longitude, [range] needs its unit. Write {value}m, {value}km or {value}mi.",
  rangeTooLong: "[range] is {range}, but no mast reaches over {limit}< {unit}>. Check its unit.",
  mastNeedsPlace: "masts[{index}] needs coordinates, and a range of up to {limit}< {unit}>.",
  wholeGlobe: "The masts' reaches cover the whole globe. Check the unit of the range.",
  readAsDegrees:
    "{x:quoted} and {y:quoted} were read as longitude and latitude. Set [longitudeColumn] and [latitudeColumn] to say so. If they are lengths on a flat plan, set [unit].",
  gridReadInMetres:
    "{x:quoted} and {y:quoted} do not say their unit, and were read in metres. Set [unit] to say it.",
  lengthsAsDegrees:
    "{header:quoted} holds lengths, and no degrees. For a flat plan, set [xColumn] and [yColumn].",
  sameXAndY: "[xColumn] and [yColumn] name the same column. Change one.",
  packedDegrees:
    "{latitude:quoted} and {longitude:quoted} were read as packed degrees, {packing}, and lie north and east unless a sign, a letter or a header such as lon (W) says otherwise. If they are lengths on a grid, set [xColumn] and [yColumn].",
  drawings:
    "Taken for <{isOne}a drawing of a tower|drawings of towers>, since each is a short line at a mast: {names}. For receivers to follow every line, give the file as [route] too.",
  tinyRoutes:
    "Receivers follow routes of only {length}< {unit}> in all, where a mast reaches {reach}< {unit}>. If the lines are no routes, set [route] to none.",
  routeOnOtherSurface:
    "<{isFlat}The masts are placed by x and y, so the routes must be a table of x and y|The masts are placed by latitude and longitude, so the routes must be> too.",
  sequenceRepeats:
    "{header:quoted} gives one route a number twice, so the rows were followed in their own order.",
  positionsRunTogether:
    "Row {row} has only commas between the positions of a line. Each was read as {size} numbers.",
  orderOfPair:
    "{header:quoted} was read as latitude, then longitude. Set [latitudeColumn] to it if that is right, and [longitudeColumn] if not.",
  placedByCoordinates:
    "Masts were placed by their coordinates, but {names} could hold a position along a line. Set [positionColumn] to the right column, or to none.",
  longLeg:
    "{name:quoted} has a leg so long that its great circle, which receivers follow, passes {metres} m from the straight line on a map. Add positions along it.",
  tooManyPositions: "The routes have more than the limit of {maxIntervals} positions. Simplify them.",
  badPosition: "{noun} {row} has a line with a position that is not two numbers, longitude and latitude.",
  legTooLong: "{noun} {row} has a line with a leg of over {limit}< {unit}>. Add positions along it.",
  tooManyRoutes: "The file has more than the limit of {limit} routes. Join them.",
  otherCrs:
    "The file's crs is {crs}, so its coordinates are not WGS 84. Convert them to latitude and longitude in WGS 84 (EPSG:4326).",
  noGeometry: "Feature {row} has {found} where its geometry belongs.",
  noList: "Feature {row} is a {type}, but has {found} where a list belongs.",
  unknownGeometry: "Feature {row} has a geometry of type {found}, which GeoJSON does not have.",
  noFeatureObject: "Feature {row} must be an object, but is {found}.",
  topoJson: "The file is TopoJSON. Convert it to GeoJSON.",
  noGeoJson: 'The file is no GeoJSON: it has no "type", such as "FeatureCollection".',
  rangeReadInMetres:
    "{header:quoted} does not say its unit, and was read in metres. To say it, end the header with (m), (km) or (mi).",
  missingRangeOnGround:
    "The file lists masts, but not how far they reach. Set [range], with its unit as in 800m or 2.5km, or set [rangeColumn].",
  longTuple: "Row {row} has more than three numbers in a position. KML needs decimal points.",
  repeatedProperties:
    "Features with many points repeat more properties than fit the limit of {maxMasts} masts. Delete the properties that are not needed.",
  brokenXml: "The {format} is broken at row {row}: {what}.",
  noPoints:
    "The file has no points, so it has no masts.< {warnings}><{hasLines} For receivers to follow its lines, give it as [route], beside a file of masts.>",
  noRoute:
    "It holds no line.< {warnings}> Give GeoJSON, KML or GPX with lines, or a table with the headers latitude and longitude.",
  geometryUnused: "Not used, since only points are masts and only lines are routes: {kinds}.",
  mastsAtZero: "At 0, 0, far from the other masts: {masts}. That often stands for a place that is not known.",
  twinsOnGround:
    "Counted as a mast of its own, although another has its name and place: {masts}. Delete any that is listed twice.",
  unheardOnRoutes:
    "Heard on no route: {masts}. <{isAll}Check the range, and that latitude and longitude are not swapped|Such a mast needs no channel>.",
  unheardAnywhere: "Heard nowhere, for want of a reach: {masts}. Such a mast needs no channel.",
  offTheEarth:
    "has <latitude {cellLatitude} and longitude {cellLongitude}|coordinates that are not on the Earth>",
  looksProjected:
    "They look like projected coordinates, such as metres of a national grid. <{isTable}Set [xColumn] and [yColumn], or convert|Convert> them to latitude and longitude in WGS 84 (EPSG:4326).",
  latitudeRange: "A latitude lies within ±90: <{isSwapped}the two may be swapped|check its decimal mark>.",
  longitudeRange:
    "A longitude lies within ±180: <{isEastward}take 360 from those above 180|check its decimal mark>.",
  writeDegrees: "Write a {axis} such as {example}, or delete the row.",
  writeAnglePart: "Write a number from 0 to below 60, or delete the row.",
  writePlace: "Write a place such as 52.709, -2.747, or delete the row.",
  longReach: "has a reach <of {cellReach} {unit}|that is too long>",
  checkUnit: "Check its unit.",
} as const;
