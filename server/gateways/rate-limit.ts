import { setTimeout as sleep } from "node:timers/promises";
import type { Provider } from "../domain/types";
import { sqlClient } from "../platform/database";
import { inTurn } from "../platform/in-turn";
import { isBacklog } from "../platform/jobs";
import type { RateLimit } from "../platform/settings";
import { NOT_SENT } from "./never-connected";

/** Calls reach a provider less evenly than they leave, so a little of its limit stays unused. */
const SHARE_USED = 0.97;
/** How far ahead the backlog books slots, and so about the longest that it delays a customer. */
const BACKLOG_LEAD_MS = 120;
/** Less than the SDKs' timeouts, after which nobody could tell that the call was never sent. */
const LONGEST_WAIT_MS = 20_000;

/** Resolves when a call may go. If it throws, the call must not be made. */
export type Pace = (method: string, url: string) => Promise<void>;

/** Spaces the calls of all processes evenly, by slots that they book in Postgres. */
export function paceCalls(provider: Provider, limit: RateLimit | undefined): Pace {
  return async (method, url) => {
    if (!limit) return;
    const endpoint = `${provider} ${endpointOf(method, url)}`;
    const deadline = performance.now() + LONGEST_WAIT_MS;
    const book = async (): Promise<number> => {
      const slot = performance.now() < deadline ? await bookSlot(provider, endpoint, limit) : null;
      if (slot === null || slot > deadline)
        throw new Error("More calls are waiting than its rate limit allows");
      return slot;
    };
    // The backlog queues here and not in the table, where a customer's call would be behind it.
    const bookInTurn = (): Promise<number> =>
      inTurn(endpoint, async () => {
        const slot = await book();
        await sleepUntil(slot - BACKLOG_LEAD_MS);
        return slot;
      });
    try {
      await sleepUntil(await (isBacklog() ? bookInTurn() : book()));
    } catch (error) {
      throw Object.assign(new Error((error as Error).message), { code: NOT_SENT });
    }
  };
}

/** "POST /v1/payment_intents/:id/confirm". Past the version, only ids have digits or capitals. */
function endpointOf(method: string, url: string): string {
  const path = new URL(url).pathname.replace(/(?<!^)\/[^/]*[\dA-Z][^/]*/g, "/:id");
  return `${method.toUpperCase()} ${path}`;
}

/** Takes the next slot of both the endpoint and the provider. Answers with the later, on this process's clock. */
async function bookSlot(provider: Provider, endpoint: string, limit: RateLimit): Promise<number> {
  const gapMs = (perSecond: number): number => 1000 / (perSecond * SHARE_USED);
  const [booked] = await sqlClient()<{ wait: number }[]>`
    with gaps (name, gap) as (values
      (${endpoint}, ${gapMs(limit.perEndpoint)}::float8 * interval '1 ms'),
      (${provider}, ${gapMs(limit.total)}::float8 * interval '1 ms')
    ), booked as (
      insert into provider_slots as slots (name, free_at) select name, clock_timestamp() + gap from gaps
      -- A slot too far off is not used, so booking it must not push the others back further.
      on conflict (name) do update set free_at = (select gap from gaps where name = slots.name) + least(
        greatest(slots.free_at, clock_timestamp()),
        clock_timestamp() + ${LONGEST_WAIT_MS}::float8 * interval '1 ms')
      returning name, free_at
    )
    select extract(epoch from max(free_at - gap) - clock_timestamp())::float8 * 1000 as wait
    from booked join gaps using (name)`;
  return performance.now() + booked!.wait;
}

async function sleepUntil(time: number): Promise<void> {
  const ms = time - performance.now();
  if (ms > 0) await sleep(ms);
}
