// The parts of an XLSX file other than its sheets (ECMA-376).

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

export const XLSX_CONTENT_TYPE = `${MEDIA_TYPE}.sheet`;
export const XML_DECLARATION = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n`;
export const MAIN_NAMESPACE = `${SCHEMAS}/spreadsheetml/2006/main`;

/** Positions in `cellXfs` below. A number's style follows from its count of decimals. */
export const STYLES = { header: 1, text: 2, instant: 3, decimals: (count: number) => 4 + count };

const STYLE_SHEET = `<styleSheet xmlns="${MAIN_NAMESPACE}">
<numFmts count="3">
<numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/>
<numFmt numFmtId="165" formatCode="#,##0.0"/>
<numFmt numFmtId="166" formatCode="#,##0.000"/>
</numFmts>
<fonts count="2">
<font><sz val="11"/><name val="Calibri"/></font>
<font><b/><sz val="11"/><name val="Calibri"/></font>
</fonts>
<fills count="2">
<fill><patternFill patternType="none"/></fill>
<fill><patternFill patternType="gray125"/></fill>
</fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="8">
${cellStyle(0)}${cellStyle(49, 1)}${[49, 164, 3, 165, 4, 166].map((id) => cellStyle(id)).join("")}
</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

function cellStyle(numberFormat: number, font = 0): string {
  return `<xf numFmtId="${numberFormat}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;
}

function relationships(targets: [type: string, target: string][]): string {
  const entries = targets.map(
    ([type, target], index) =>
      `<Relationship Id="rId${index + 1}" Type="${RELATIONS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join("")}</Relationships>`;
}

function contentTypes(sheets: number[]): string {
  const override = (part: string, type: string): string =>
    `<Override PartName="/xl/${part}" ContentType="${MEDIA_TYPE}.${type}+xml"/>`;
  return `<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
${override("workbook.xml", "sheet.main")}${override("styles.xml", "styles")}
${sheets.map((sheet) => override(sheetPart(sheet), "worksheet")).join("")}
</Types>`;
}

function workbook(sheets: number[]): string {
  const entries = sheets.map((n) => `<sheet name="Sheet${n}" sheetId="${n}" r:id="rId${n}"/>`);
  return `<workbook xmlns="${MAIN_NAMESPACE}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${entries.join("")}</sheets></workbook>`;
}

/** Relative to the `xl` folder. Sheets count from 1. */
export function sheetPart(sheet: number): string {
  return `worksheets/sheet${sheet}.xml`;
}

export function packageParts(sheetCount: number): Record<string, string> {
  const sheets = Array.from({ length: sheetCount }, (_, index) => index + 1);
  return {
    "[Content_Types].xml": contentTypes(sheets),
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": workbook(sheets),
    "xl/_rels/workbook.xml.rels": relationships([
      ...sheets.map((sheet): [string, string] => ["worksheet", sheetPart(sheet)]),
      ["styles", "styles.xml"],
    ]),
    "xl/styles.xml": STYLE_SHEET,
  };
}
