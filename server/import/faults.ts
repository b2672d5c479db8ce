/** Something in the file that stops the import. */
export type ImportFault = {
  /** As a spreadsheet numbers it. Null when the whole file is at fault. */
  row: number | null;
  /** The heading as the file spells it, or the column's letter where it has none. */
  column: string | null;
  message: string;
  /** The option that settles it, if one does. */
  option: SettlingOption | null;
};

export type SettlingOption = keyof typeof FLAGS;

const FLAGS = {
  dateOrder: "--date-order dmy|mdy",
  decimalMark: "--decimal-mark point|comma",
  encoding: "--encoding NAME",
  sheet: "--sheet NAME",
  ignoreColumns: "--ignore-column NAME",
};

const MAX_QUOTED_CHARACTERS = 60;

export function fault(message: string, where: Partial<ImportFault> = {}): ImportFault {
  return { row: null, column: null, option: null, ...where, message };
}

/** Thrown for faults after which reading on would be of no use. */
export class FileRefused extends Error {
  override readonly name = "FileRefused";
  readonly faults: ImportFault[];

  constructor(...faults: ImportFault[]) {
    super(faults[0]?.message);
    this.faults = faults;
  }
}

/** A cell that cannot be read. It is returned, not thrown, as a file may hold millions. */
export class BadValue {
  constructor(
    readonly message: string,
    readonly option: SettlingOption | null = null,
  ) {}
}

/** The file's own text for a message: short, on one line, and safe to print in a terminal. */
export function excerpt(text: string): string {
  const cut = text.length > MAX_QUOTED_CHARACTERS;
  const shown = text.slice(0, MAX_QUOTED_CHARACTERS).replace(/[\p{Cc}\p{Cs}]/gu, "\ufffd");
  return cut ? `${shown}…` : shown;
}

export function quoted(text: string | number): string {
  return `"${excerpt(String(text))}"`;
}

/** "Row 7, column cycle: …", ending with the command-line flag that settles it. */
export function describeFault({ row, column, message, option }: ImportFault): string {
  const place = row === null ? "" : `Row ${row}${column === null ? "" : `, column ${column}`}: `;
  return `${place}${message}${option ? ` Settle it with ${FLAGS[option]}.` : ""}`;
}
