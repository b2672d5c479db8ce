import type { Provider } from "../server/domain/types";
import type { Transport } from "../server/gateways/gateway";
import { registerGateway } from "../server/gateways/registry";
import { type Database, db } from "../server/platform/database";
import { connectionDropped, connectionRefused } from "../server/sandbox/behavior";
import { simulatedPayPalGateway } from "../server/sandbox/paypal/simulated-gateway";
import { simulatorFor } from "../server/sandbox/simulators";
import { simulatedStripeGateway } from "../server/sandbox/stripe/simulated-gateway";
import { connectProviders } from "../server/startup/connect-providers";
import { HOUR, MINUTE } from "./model/arithmetic";
import type { Random } from "./random";
import type { Tally } from "./tally";

const KEYS: Record<Provider, { header: string; lifetime: number }> = {
  stripe: { header: "idempotency-key", lifetime: 24 * HOUR },
  paypal: { header: "paypal-request-id", lifetime: 6 * HOUR },
};
const CHARGES = /(payment_intents\/\w+\/confirm|checkout\/orders|\/capture)$/;

type Breakage = "refused" | "timed out";

/** Stripe's SDK would really sleep before it repeats a broken call, unless an answer tells it not to. */
function breakDown(provider: Provider, sentOnce: boolean, how: Breakage): Response {
  if (provider === "paypal" || sentOnce)
    throw how === "refused" ? connectionRefused() : connectionDropped();
  const error = { type: "api_error", message: "Simulated outage" };
  return Response.json({ error }, { status: 503, headers: { "stripe-should-retry": "false" } });
}

/** Crashes and network faults, put around Perseat's transactions and its calls to providers. */
export class Mishaps {
  /** The chance of a crash at each step of a transaction or a call. */
  crashRate = 0;
  /** The chance that a call fails. */
  faultRate = 0;
  outage: { until: number; how: Breakage } = { until: 0, how: "refused" };

  private state: "outside" | "running" | "dead" = "outside";
  private readonly keys = new Map<string, number>();

  constructor(
    private readonly random: Random,
    private readonly tally: Tally,
    private readonly clock: { now: number },
  ) {}

  get providersAreDown(): boolean {
    return this.clock.now < this.outage.until;
  }

  /** Answers with a function that takes the mishaps away again. */
  install(): () => void {
    registerGateway("stripe", async () => simulatedStripeGateway(this.transport("stripe")));
    registerGateway("paypal", async () => simulatedPayPalGateway(this.transport("paypal")));
    const database = db();
    const real = database.transaction;
    database.transaction = this.fragile(real.bind(database));
    return () => {
      database.transaction = real;
      connectProviders();
    };
  }

  /** Runs a piece of Perseat. Whatever it does after a crash is refused, and its result is lost. */
  async run<Result>(
    work: () => Promise<Result>,
  ): Promise<PromiseSettledResult<Result> | "crashed"> {
    this.state = "running";
    const [ending] = await Promise.allSettled([work()]);
    const crashed = this.isDead;
    this.state = "outside";
    return crashed ? "crashed" : ending;
  }

  startOutage(): void {
    const { random } = this;
    const lasts = random.between(1, random.pick([40 * MINUTE, 16 * HOUR, 30 * HOUR]));
    this.outage = { until: this.clock.now + lasts, how: random.pick(["refused", "timed out"]) };
    this.tally.add("outages");
  }

  private get isDead(): boolean {
    return this.state === "dead";
  }

  private crashes(): boolean {
    if (this.state === "running" && this.random.chance(this.crashRate)) {
      this.state = "dead";
      this.tally.add("crashes");
    }
    return this.isDead;
  }

  private fragile(transaction: Database["transaction"]): Database["transaction"] {
    const survive = <Result>(result: Result): Result => {
      if (this.crashes()) throw new Error("The process has crashed");
      return result;
    };
    // Before it begins, before it commits, and after it has committed.
    return async (work, config) =>
      survive(await survive(transaction)(async (tx) => survive(await work(tx)), config));
  }

  private transport(provider: Provider): Transport {
    return async (request) => {
      const { pathname } = new URL(request.url);
      // When a token is fetched depends on real time, so it must not use up a random choice.
      if (pathname.endsWith("/oauth2/token")) return simulatorFor(provider).handle(request);
      const charges = request.method === "POST" && CHARGES.test(pathname);
      const sentOnce = charges || (request.method === "POST" && pathname === "/v1/refunds");
      const fail = (how: Breakage): Response => breakDown(provider, sentOnce, how);

      if (this.crashes()) return fail("refused");
      if (this.providersAreDown) return fail(this.outage.how);
      if (this.random.chance(this.faultRate / 2))
        return fail(this.random.pick(["refused", "timed out"]));
      const response = await this.reach(provider, request);
      if (this.crashes()) return fail("timed out");
      if (!this.random.chance(charges ? this.faultRate * 2 : this.faultRate / 2)) return response;

      this.tally.add("lost answers");
      // It matters most at PayPal, where a lost answer leaves no id to look the charge up by.
      if (charges && this.random.chance(provider === "paypal" ? 0.7 : 0.15)) this.startOutage();
      return fail("timed out");
    };
  }

  /** The provider's own transactions do not crash with Perseat, and its keys age on the account's clock. */
  private async reach(provider: Provider, request: Request): Promise<Response> {
    const { header, lifetime } = KEYS[provider];
    const key = request.headers.get(header);
    if (key) {
      const { now } = this.clock;
      let since = this.keys.get(key) ?? now;
      if (now - since >= lifetime) {
        since = now;
        this.tally.add("forgotten keys");
      }
      this.keys.set(key, since);
      request.headers.set(header, `${key}-${since}`);
    }
    this.state = "outside";
    return simulatorFor(provider)
      .handle(request)
      .finally(() => (this.state = "running"));
  }
}
