import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { featuresOf, font } from "./fonts";
import { COLORS, SMALL } from "./styles";
import { type TextLine, type TextStyle, typeset } from "./typeset";

// A4, in points.
const PAGE = { width: 595.28, height: 841.89 };
const MARGIN = 48;
const BOTTOM = PAGE.height - 72;
const LINE_SPACING = 1.5;

export const CONTENT_WIDTH = PAGE.width - 2 * MARGIN;

/** `x` counts from the left margin. */
export type Box = { x: number; width: number; align?: "right" };
export type Block = Box & { lines: TextLine[] };
/** One without text takes no room. */
export type Paragraph = [text: string | null | undefined, style: TextStyle];

export const FULL_WIDTH: Box = { x: 0, width: CONTENT_WIDTH };

export function block(box: Box, ...paragraphs: Paragraph[]): Block {
  const lines = paragraphs.flatMap(([text, style]) =>
    text ? typeset(text, style, box.width) : [],
  );
  return { ...box, lines };
}

function lineHeight(line: TextLine): number {
  return line.style.size * LINE_SPACING;
}

export function heightOf(blocks: Block[]): number {
  const heights = blocks.map(({ lines }) => lines.reduce((y, line) => y + lineHeight(line), 0));
  return Math.max(...heights);
}

/** Pages that fill from top to bottom. */
export class Paper {
  /** Draws what each further page starts with, such as the head of a table. */
  onNewPage: (() => void) | null = null;
  private readonly document: PDFKit.PDFDocument;
  private y = MARGIN;

  constructor(info: PDFKit.DocumentInfo) {
    // An empty font name keeps pdfkit from loading Helvetica, which is never used.
    const options = { size: "A4", margin: 0, font: "", lang: "en", bufferPages: true, info };
    this.document = new PDFDocument(options);
    // pdfkit would measure every text once more, only to move a cursor that is not used here.
    this.document.widthOfString = () => 0;
  }

  space(height: number): void {
    this.y += height;
  }

  /** Turns the page unless `height` fits on this one, or would not fit on the next either. */
  keepTogether(height: number): void {
    if (this.y + height > BOTTOM && height < (BOTTOM - MARGIN) / 2) this.turnPage();
  }

  rule(box: Box = FULL_WIDTH, color = COLORS.hairline): void {
    const left = MARGIN + box.x;
    this.document.moveTo(left, this.y).lineTo(left + box.width, this.y);
    this.document.lineWidth(0.6).stroke(color);
  }

  /** In the top right corner. It does not move the text down. */
  logo(image: Buffer, width: number, height: number): void {
    const x = PAGE.width - MARGIN - width;
    this.document.image(image, x, MARGIN, { fit: [width, height], align: "right" });
  }

  /** Draws blocks side by side. Those too tall for the page continue on the next. */
  row(...blocks: Block[]): void {
    this.keepTogether(heightOf(blocks));
    const rest = blocks.map((each) => ({ ...each, lines: this.drawLines(each, this.y, BOTTOM) }));
    if (heightOf(rest) === 0) return this.space(heightOf(blocks));
    this.turnPage();
    this.row(...rest);
  }

  /** Puts `footer` and the page number on every page, and closes the document. */
  finish(footer: string): Promise<Buffer> {
    const { count } = this.document.bufferedPageRange();
    for (let page = 0; page < count; page++) {
      this.document.switchToPage(page);
      this.y = BOTTOM + 20;
      this.rule();
      const number = block({ ...FULL_WIDTH, align: "right" }, [
        `Page ${page + 1} of ${count}`,
        SMALL,
      ]);
      for (const each of [block(FULL_WIDTH, [footer, SMALL]), number])
        this.drawLines(each, this.y + 8, PAGE.height);
    }
    this.document.end();
    return buffer(this.document);
  }

  private turnPage(): void {
    this.document.addPage();
    this.y = MARGIN;
    this.onNewPage?.();
  }

  /** Returns the lines that did not fit. */
  private drawLines({ x, width, align, lines }: Block, top: number, bottom: number): TextLine[] {
    let y = top;
    for (const [index, line] of lines.entries()) {
      y += lineHeight(line);
      if (y > bottom) return lines.slice(index);
      const indent = align === "right" ? width - line.width : 0;
      this.drawLine(line, MARGIN + x + indent, y - line.style.size * 0.4);
    }
    return [];
  }

  private drawLine({ runs, style }: TextLine, left: number, baseline: number): void {
    let x = left;
    this.document.fontSize(style.size).fillColor(style.color);
    for (const run of runs) {
      // pdfkit takes a parsed font and a map of features, although its types list neither.
      this.document.font(font(run.font) as never).text(run.text, x, baseline, {
        features: featuresOf(run.font) as never,
        baseline: "alphabetic",
        lineBreak: false,
      });
      x += run.width;
    }
  }
}
