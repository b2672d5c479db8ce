import { describe, expect, test } from "vitest";
import { BadValue } from "../faults";
import { dateOrderShownBy, parseDate } from "./parse-date";

function read(cell, conventions = {}) {
  const date = parseDate(cell, { dateOrder: null, date1904: false, ...conventions });
  return date instanceof BadValue ? date : date.at.toISOString();
}

describe("dates", () => {
  test.each([
    "2027-03-04",
    "2027/3/4",
    "2027.03.04",
    "20270304",
    "Mar 4, 2027",
    "MARCH 4TH 2027",
    "Thursday, March 4, 2027",
    "4 mar. 2027",
    "4th of March, 2027",
    "04-Mar-27",
    "04MAR2027",
    "2027-Mar-04",
    "46450",
    46450,
  ])("%s is midnight UTC on 4 March", (cell) => {
    expect(read(cell)).toBe("2027-03-04T00:00:00.000Z");
  });

  test.each([
    "2027-03-04T15:30:00Z",
    "2027-03-04t15:30:00.999z",
    "2027-03-04 15:30",
    "2027-03-04 15:30:00+00",
    "2027-03-04 15:30:00 UTC",
    "2027-03-04T10:30:00-05:00",
    "2027-03-05 01:00 +0930",
    "20270304T153000Z",
    "Mar 4, 2027, 3:30 PM",
    "4 March 2027 at 3:30 p.m.",
    "Thu, 04 Mar 2027 15:30:00 GMT",
    "Thu Mar 04 2027 16:30:00 GMT+0100 (Central European Standard Time)",
    "1804174200",
    "46450,6458333333",
    46450.6458333333,
  ])("%s is 15:30 UTC on 4 March", (cell) => {
    expect(read(cell)).toBe("2027-03-04T15:30:00.000Z");
  });

  test("12 AM is midnight and 12 PM is noon", () => {
    expect(read("2027-03-04 12:00 AM")).toBe("2027-03-04T00:00:00.000Z");
    expect(read("2027-03-04 12:00 PM")).toBe("2027-03-04T12:00:00.000Z");
  });

  test("serials of the 1904 system are 1,462 days smaller", () => {
    expect(read(44988, { date1904: true })).toBe("2027-03-04T00:00:00.000Z");
  });

  test("the order decides between day and month, and nothing is guessed without one", () => {
    expect(read("03/04/2027", { dateOrder: "dmy" })).toBe("2027-04-03T00:00:00.000Z");
    expect(read("3/4/27", { dateOrder: "mdy" })).toBe("2027-03-04T00:00:00.000Z");
    expect(read("03/04/2027")).toMatchObject({ option: "dateOrder" });
    expect(read("04.04.2027")).toBe("2027-04-04T00:00:00.000Z");
  });

  test.each([
    ["13/04/2027 10:00", "dmy"],
    ["4-13-27", "mdy"],
    ["12/04/2027", null],
    ["2027-04-13", null],
  ])("%s shows the order %s", (cell, order) => {
    expect(dateOrderShownBy(cell)).toBe(order);
  });

  test.each([
    ["2027-02-29", "not a day of the calendar"],
    ["2027-13-01", "not a day of the calendar"],
    ["2027-03-04 24:00", "time of day"],
    ["2027-03-04 13:00 PM", "time of day"],
    ["2027-03-04 10:00 CST", "time zone"],
    ["0027-03-04", "from 1970 to 2199"],
    ["9999-12-31", "from 1970 to 2199"],
    ["March 2027", "not a date"],
    [12, "not a date"],
  ])("%s is refused: %s", (cell, cause) => {
    expect(read(cell)).toMatchObject({ message: expect.stringContaining(cause) });
  });
});
