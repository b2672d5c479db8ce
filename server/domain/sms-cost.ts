import { SegmentedMessage } from "sms-segments-calculator";
import type { Catalog } from "./catalog";

const CHARACTERS_PER_CREDIT = 160;

export function countCodePoints(text: string): number {
  return [...text].length;
}

export function creditsForText(text: string, counting: Catalog["sms"]["counting"]): number {
  return counting === "segments"
    ? new SegmentedMessage(text).segmentsCount
    : Math.ceil(countCodePoints(text) / CHARACTERS_PER_CREDIT);
}
