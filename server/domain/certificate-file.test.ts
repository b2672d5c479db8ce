import { expect, test } from "vitest";
import { inspectCertificate } from "./certificate-file";

const bytes = (text) => Buffer.from(text, "latin1");
const PDF = bytes("%PDF-1.7\n");

test.each([
  ["%PDF-1.7\n", "application/pdf"],
  ["\xef\xbb\xbf\r\n%PDF-1.4", "application/pdf"],
  ["\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "image/png"],
  ["\xff\xd8\xff\xe0\0\x10JFIF", "image/jpeg"],
])("a file that starts with %j is %s, whatever its name", (start, contentType) => {
  expect(inspectCertificate("scan.txt", bytes(start)).contentType).toBe(contentType);
});

test.each(["<html>%PDF-1.7", "GIF89a", "PK\x03\x04", "<svg/>", "%PD"])(
  "a file that starts with %j is refused, though it is named as a PDF",
  (start) => {
    expect(() => inspectCertificate("scan.pdf", bytes(start))).toThrow("Choose a PDF, PNG or JPEG");
  },
);

test("an empty file and one a byte over 10 MB are refused for that reason", () => {
  expect(() => inspectCertificate("a.pdf", bytes(""))).toThrow("The file is empty.");
  expect(() => inspectCertificate("a.pdf", Buffer.alloc(10_485_761, PDF))).toThrow(
    "The limit is 10 MB.",
  );
  expect(inspectCertificate("a.pdf", Buffer.alloc(10_485_760, PDF)).filename).toBe("a.pdf");
});

test.each([
  ["Form ST-119.PDF", "Form ST-119.PDF"],
  ["page.html", "page.html.pdf"],
  ["pdf", "pdf.pdf"],
  ["", "certificate.pdf"],
  ["C:\\scans/2026\\免税.pdf", "免税.pdf"],
  ['a"\r\n\0\u202eb.pdf', "ab.pdf"],
  [`${"😀".repeat(300)}.pdf`, `${"😀".repeat(100)}.pdf`],
])("the name %j is stored as %j", (given, stored) => {
  expect(inspectCertificate(given, PDF).filename).toBe(stored);
});
