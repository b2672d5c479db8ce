import {
  previewSeatChange,
  seatChangeSchema,
} from "@/server/operations/subscription/preview-seat-change";
import { parseInput } from "@/server/web/parse-input";
import { administratorRoute } from "@/server/web/routes";

export const GET = administratorRoute(({ account, query }) =>
  previewSeatChange(account.id, parseInput(seatChangeSchema, query)),
);
