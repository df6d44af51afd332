import { strToU8, zipSync } from "fflate";

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
const TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/**
 * An .xlsx file. Each sheet is its rows, or the XML inside `sheetData`. As in Excel, text is shared and numbers
 * have 17 digits. `parts` adds or replaces parts of the archive.
 */
export function workbook(sheets: Record<string, unknown[][] | string>, parts = {}, level: 0 | 6 = 6) {
  const strings = [];
  const cell = (value, row, column) => {
    const at = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (value === "") return "";
    if (typeof value === "number") return `<c ${at}><v>${value.toPrecision(17)}</v></c>`;
    return `<c ${at} t="s"><v>${strings.push(value) - 1}</v></c>`;
  };
  const xml = (rows) =>
    rows
      .map(
        (cells, row) =>
          `<row r="${row + 1}">${cells.map((value, column) => cell(value, row, column)).join("")}</row>`,
      )
      .join("");
  const names = Object.keys(sheets);
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="${TYPES}/${type}" Target="${target}"/>`;
  const files = {
    "xl/workbook.xml": `<workbook xmlns:r="${TYPES}"><sheets>${names
      .map(
        (name, index) =>
          `<sheet name="${escaped(name)}" ${name[0] === "." ? 'state="hidden"' : ""} r:id="s${index}"/>`,
      )
      .join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${[
      ...names.map((_, index) => relation(`s${index}`, "worksheet", `worksheets/sheet${index}.xml`)),
      relation("a", "sharedStrings", "/xl/sharedStrings.xml"),
      relation("b", "styles", "styles.xml"),
    ].join("")}</Relationships>`,
  };
  for (const [index, rows] of Object.values(sheets).entries()) {
    files[`xl/worksheets/sheet${index}.xml`] =
      `<worksheet><sheetData>${typeof rows === "string" ? rows : xml(rows)}</sheetData></worksheet>`;
  }
  files["xl/sharedStrings.xml"] =
    `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join("")}</sst>`;
  const bytes = Object.entries({ ...files, ...parts }).map(([path, text]) => [path, strToU8(text as string)]);
  return zipSync(Object.fromEntries(bytes), { level });
}

/** The same archive, with its directory claiming another size for a part. */
export function claiming(archive: Uint8Array, path: string, size: number) {
  const copy = Buffer.from(archive);
  copy.writeUInt32LE(size, copy.lastIndexOf(path) - 46 + 24);
  return copy;
}
