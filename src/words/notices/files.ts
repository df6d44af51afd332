// Any file: its packing, its encoding and its format.

const TO_GEOJSON =
  "Export it from QGIS as GeoJSON in EPSG:4326, or run ogr2ogr -t_srs EPSG:4326 masts.geojson";

/** Files that are not read, and how to convert them. Each completes "The file is". */
export const OTHER_FORMATS = {
  shapefile: `a shapefile. ${TO_GEOJSON} FILE.shp`,
  geoPackage: `a GeoPackage, or another SQLite database. ${TO_GEOJSON} FILE.gpkg`,
  ods: "an OpenDocument spreadsheet (.ods). Open it in your spreadsheet and save as CSV or .xlsx",
  xlsb: "a binary workbook (.xlsb). Open it in your spreadsheet and save as CSV or .xlsx",
};

export const FILE_NOTICES = {
  noBedFeature:
    "Row {row} is {content:quoted}. A BED row needs a chromosome, then a start and an end as whole numbers.",
  damagedUtf8:
    "Row {row} holds a byte that is not UTF-8, although the rest of the file is. Type that text again, and save the file as UTF-8, or set [encoding].",
  notInEncoding: "Row {row} holds bytes that are not {encoding}. Set [encoding] to another, or leave it out.",
  damagedUtf16: "The file starts as UTF-16 but is damaged or cut short. Save it again as UTF-8.",
  emptyFile: "The file is empty. Give intervals, or a table of masts.",
  otherXml:
    "The file is a web page or an XML workbook. Open it in your spreadsheet and save as CSV. Of other XML, only KML and GPX are read.",
  zeroByte: "Row {row} holds a zero byte, so this is no text file. Save as CSV.",
  brokenJson: "The JSON is broken at row {row}, column {column}: {what}.",
  tooManyValues:
    "The JSON holds more values than fit the limit of {maxIntervals} intervals and {maxMasts} masts.",
  instanceTwice: "Give either instance, or intervals, sets or lines, but not both.",
  pastLimit: "The file has more than the limit of {limit} {things}.",
  pastHeap: "The file needs more than the limit of {limit} MB of memory. Split it by line.",
  workbookAsOther: "[format] is {format}, but the file is a workbook or a ZIP archive. Leave [format] out.",
  encodingOfWorkbook: "[encoding] was not used: a workbook states its own.",
  otherSheets: "Read the sheet {sheet:quoted}, and not {names}. Set [sheet] to read another.",
  textAsWorkbook: "[format] is xlsx, but the file holds text. Leave [format] out.",
  noPair:
    "Row {row} is {content:quoted}, which is no pair of whole numbers. Write it like 1 4, or start it with #.",
  endTooLarge: "Row {row} has an end above 2^53 − 1. Use smaller numbers.",
  ownLinesUnused: "The file's own lines were not used: receivers follow the route file.",
  tooMuchUnpacked:
    "The {what} unpacks to more than the limit of {limit} bytes. Keep only the rows and columns that are needed.",
  tooManyGzipMembers:
    "The gzip file has more than the limit of {limit} members. Unpack it, and pack it again as one.",
  damagedGzip:
    "The file is compressed with gzip, but damaged or cut short. Unpack it to see, or copy it again.",
  damagedZip:
    "The file is a workbook or a ZIP archive that is damaged or cut short. Open it in your spreadsheet and save as CSV or .xlsx.",
  noWorkbook:
    "The file is a ZIP archive, but no .xlsx workbook. Unpack it, or open it in your spreadsheet and save as CSV or .xlsx.",
  unknownSheet: "[sheet] is {wanted:quoted}, but the workbook has only {names}. Set [sheet] to one of them.",
  reversedRow: "Row {row} is reversed: it starts at {from} and ends at {to}. Swap the two.",
  notText: "The file is {what}.",
  guessedEncoding:
    "The file is not UTF-8, and was read as {encoding}. If names look wrong, set [encoding], or save it as UTF-8.",
  encodingOverruled: "[encoding] was not used: the file shows that it is {encoding}.",
  encodingOfText: "[encoding] was not used: the file was given as text.",
  appliesElsewhere: "{option:option} was not used: it applies to {files} only.",
  noRows: "The <{hasHeader}table has a header and|file has> no rows of data.",
  emptySheet: "The <sheet {sheet:quoted}|workbook> is empty. Give intervals, or a table of masts.",
  inFile: "{file}: {fault}",
} as const;
