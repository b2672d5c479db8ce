import { formatDate } from "@/server/domain/calendar";

/** "2027-01" as "Jan 2027". */
export function formatMonth(month: string): string {
  return formatDate(month).replace(" 1,", "");
}
