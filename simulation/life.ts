import { Refusal } from "../server/domain/refusal";
import { createAccount } from "../server/operations/accounts/create-account";
import { Account } from "./model/account";
import { DAY, HOUR, MINUTE, monthStart } from "./model/arithmetic";
import { nextEvent } from "./model/timeline";
import { Random } from "./random";
import { readRecords } from "./records";
import { CREDIT_STEPS } from "./steps/credits";
import { METHOD_STEPS } from "./steps/methods";
import { PAYMENT_STEPS, STAFF_SETTLEMENT } from "./steps/payments";
import { pickBusiness, PRICING_STEPS } from "./steps/pricing";
import { REFUND_STEPS } from "./steps/refunds";
import type { StepKind } from "./steps/step";
import { DELETION, SUBSCRIPTION_STEPS } from "./steps/subscription";
import type { Tally } from "./tally";
import { isRefusal, VENDOR, World } from "./world";

const YEAR = 365.25 * DAY;

const STEPS = [
  ...SUBSCRIPTION_STEPS,
  ...METHOD_STEPS,
  ...CREDIT_STEPS,
  ...PRICING_STEPS,
  ...REFUND_STEPS,
  ...PAYMENT_STEPS,
];

/** Lives one account from its seed, adding a line to `diary` for each step. Throws at the first fault. */
export async function live(
  seed: number,
  years: number,
  tally: Tally,
  diary: string[],
): Promise<void> {
  const world = await openAccount(new Random(seed), seed, tally);
  const { model, random } = world;
  const note = (what: string): void =>
    void diary.push(`${new Date(model.now).toISOString()} ${what}`);
  const born = model.now;
  const end = born + years * YEAR;
  // Some accounts change something every few weeks, and others twice a year.
  const longestWait = random.pick([90, 360, 600]) * DAY;

  const uninstall = world.mishaps.install();
  try {
    while (model.now < end)
      await takeTurn(world, STEPS, Math.min(longestWait, end - model.now + DAY), note);
    const isDeleted = random.chance(0.5);
    while (isDeleted && !model.deleted) await takeTurn(world, [...STEPS, DELETION], 20 * DAY, note);
    tally.add("account-years", (model.now - born) / YEAR);
    for (let turn = 0; isDeleted && turn < 3; turn++) await takeTurn(world, STEPS, DAY, note);
    await comeToRest(world, note);

    for (const { outcome } of model.attempts) tally.add(`payments ${outcome}`);
    tally.add("invoices", model.bills.length);
    tally.add("refunds", model.refunds.length);
  } catch (error) {
    note("The fault shows");
    throw error;
  } finally {
    uninstall();
  }
}

async function openAccount(random: Random, seed: number, tally: Tally): Promise<World> {
  // Most accounts start in a month's last days, where billing dates are cut short.
  const daysEarlier = random.between(1, random.pick([3, 3, 28]));
  const month = monthStart(Date.UTC(2027, 0), random.between(1, 24));
  const model = new Account(month - daysEarlier * DAY + random.between(0, DAY - 1));
  const { business, taxRate } = pickBusiness(random);
  model.taxRate = taxRate;
  const admin = { name: "Demo Admin", email: `admin-${seed}@simulation.example` };
  const testClock = new Date(model.now).toISOString();
  const input = { name: `Seed ${seed}`, admin, business, testClock };
  const ids = await createAccount(input, { actor: VENDOR });
  return new World(ids, model, await readRecords(ids.accountId), random, tally);
}

type Note = (what: string) => void;

async function takeTurn(
  world: World,
  kinds: StepKind[],
  longestWait: number,
  note: Note,
): Promise<void> {
  const { model, random } = world;
  setWeather(world, note);
  if (random.chance(model.subscription && !model.open ? 0.5 : 0.3))
    await wait(world, longestWait, note);
  const kind = pickStep(world, kinds);
  if (kind) await takeStep(world, kind, note);
}

function setWeather({ mishaps, random }: World, note: Note): void {
  mishaps.crashRate = random.pick([0, 0, 0, 0.05]);
  mishaps.faultRate = random.pick([0, 0, 0.25]);
  if (!mishaps.providersAreDown && random.chance(0.02)) {
    mishaps.startOutage();
    note(`The providers are down until ${new Date(mishaps.outage.until).toISOString()}`);
  }
}

/** Often ends just before or at an event, or while a payment is open or an invoice unpaid. */
async function wait(world: World, longestWait: number, note: Note): Promise<void> {
  const { model, random } = world;
  let longest = model.subscription ? longestWait : 30 * DAY;
  if (model.debt) longest = 14 * DAY;
  if (model.open) longest = random.pick([HOUR, 2 * DAY]);
  let until = model.now + random.between(1, longest);
  const eventAt = nextEvent(model)?.at ?? Infinity;
  if (eventAt < until && random.chance(0.15)) until = eventAt - random.pick([0, 1, MINUTE, DAY]);
  const hadDebt = model.debt !== null;
  note("Time passes");
  await world.passTime(until, () =>
    STAFF_SETTLEMENT.weight(world) > 0
      ? random.chance(0.7)
      : random.chance(model.open ? 0.05 : model.debt && !hadDebt ? 0.15 : 0),
  );
}

function pickStep(world: World, kinds: StepKind[]): StepKind | undefined {
  const possible = kinds.filter((kind) => kind.outlivesAccount || !world.model.deleted);
  return world.random.pick(possible.flatMap((kind) => Array(kind.weight(world)).fill(kind)));
}

async function takeStep(world: World, kind: StepKind, note: Note): Promise<void> {
  const { model, random, tally } = world;
  const { details, act, predict } = kind.plan(world);
  if (kind.nature === "request" && random.chance(0.04)) {
    note("The worker stops");
    tally.add("downtimes");
    await world.skipTo(model.now + random.between(1, random.pick([DAY, 70 * DAY])));
  }
  note(`${kind.name} ${JSON.stringify(details) ?? ""}`);
  tally.add("steps");

  const refusal = await act().then(
    () => null,
    (error: unknown) => (error instanceof Refusal ? error : Promise.reject(error)),
  );
  if (refusal) note(`  ${refusal.code}`);
  if (kind.nature === "request" && model.open) await world.follow();
  if (!isRefusal(refusal, "provider_unavailable")) {
    const allowed = predict();
    if (!allowed && !refusal) throw new Error("The request was accepted, and should be refused");
    if (allowed && refusal && refusal.code !== "payment_declined")
      throw new Error(`The request was refused, and should be accepted: ${refusal.message}`);
  }
  await world.follow();
  await world.work();
}

/** Once the mishaps stop, every payment has to end and every job to finish. */
async function comeToRest(world: World, note: Note): Promise<void> {
  const { model, mishaps } = world;
  Object.assign(mishaps, { crashRate: 0, faultRate: 0 });
  note("The mishaps stop");
  const deadline = model.now + 30 * DAY;
  do {
    if (model.now >= deadline) throw new Error("The account is stuck");
    if (STAFF_SETTLEMENT.weight(world) > 0) await takeStep(world, STAFF_SETTLEMENT, note);
    await world.passTime(model.now + DAY, () => false);
  } while (!world.isQuiet);
}
