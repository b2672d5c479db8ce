import type { Cycle } from "@/server/domain/types";

export const PER_CYCLE: Record<Cycle, string> = { monthly: "a month", annual: "a year" };
