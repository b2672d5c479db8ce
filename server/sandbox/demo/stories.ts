import { addDays, billingDate } from "../../domain/calendar";
import type { SeatCounts } from "../../domain/types";
import { buyCredits } from "../../operations/credits/buy-credits";
import { addPaymentMethod } from "../../operations/methods/add-payment-method";
import { cancelSubscription } from "../../operations/subscription/cancel-subscription";
import { changeSeats } from "../../operations/subscription/change-seats";
import { purchaseSubscription } from "../../operations/subscription/purchase-subscription";
import { catalog } from "../../platform/catalog";
import type { DemoKey } from "./logins";
import { allowSignIn, DemoAccount, type Step } from "./steps";
import { demoUsage } from "./usage";

const PAYPAL = { provider: "paypal", token: "paypal_approved" } as const;

const STREET = { street: "1 Example Street", city: "Sample City", taxId: null };
const OREGON = { ...STREET, country: "US", state: "OR", postalCode: "97201" };
const NEW_YORK = { ...STREET, country: "US", state: "NY", postalCode: "10001" };
const BRITAIN = { ...STREET, country: "GB", state: null, postalCode: "EC1A 1AA" };

/** The catalog's first two products. With only one, it plays both parts. */
function demoProducts(): [string, string] {
  const [main, other] = catalog().products.map(({ id }) => id);
  return [main!, other ?? main!];
}

function subscribeByVisa(account: DemoAccount, seats: SeatCounts): Step {
  return account.runWithCard("visa", purchaseSubscription, (paymentMethod) => ({
    cycle: "monthly" as const,
    seats,
    paymentMethod,
  }));
}

function monthly(present: Date): Step[] {
  const account = new DemoAccount("monthly");
  const [main, other] = demoProducts();
  const start = billingDate(addDays(present, -9), -4);
  const seats = { [other]: 2, [main]: 5 };
  const { packages, bulk } = catalog().sms;
  return [
    account.open("Demo Monthly Inc.", start, NEW_YORK),
    subscribeByVisa(account, seats),
    account.assignSeat("monthly", main),
    ...["Sales", "Support", "Recruiting"].flatMap((team) => [
      account.addMember(team.toLowerCase(), `Demo ${team}`),
      account.assignSeat(team.toLowerCase(), main),
    ]),
    account.assignSeat("support", other),
    account.runWithCard("mastercard", addPaymentMethod, (card) => card),
    account.run(addPaymentMethod, PAYPAL),
    account.moveTo(addDays(start, 45)),
    account.run(changeSeats, { seats: { [main]: 8 } }),
    // The second renewal falls back on the Mastercard.
    account.declinePrimary(1),
    account.moveTo(addDays(present, -45)),
    account.run(buyCredits, { credits: packages.at(-2)?.credits ?? bulk.from }),
    ...demoUsage(account, present),
    account.moveTo(present),
    account.run(changeSeats, { seats: { [main]: 6 } }),
  ];
}

function member(): Step[] {
  const account = new DemoAccount("monthly");
  return [
    account.addMember("member", "Demo Member"),
    ...demoProducts().map((product) => account.assignSeat("member", product)),
  ];
}

function annual(present: Date): Step[] {
  const account = new DemoAccount("annual");
  const [main] = demoProducts();
  const seats = { [main]: 10 };
  return [
    account.open("Demo Annual Ltd", billingDate(present, -5), BRITAIN),
    account.run(purchaseSubscription, { cycle: "annual", seats, paymentMethod: PAYPAL }),
    account.assignSeat("annual", main),
    account.moveTo(addDays(present, -20)),
    account.run(changeSeats, { seats: { [main]: 12 } }),
    account.moveTo(present),
  ];
}

/** Three seats for a month, whose renewal came `days` ago, after `turn` had happened. */
function pastRenewal(
  demo: DemoKey,
  name: string,
  { present, days }: { present: Date; days: number },
  turn: (account: DemoAccount) => Step,
): Step[] {
  const account = new DemoAccount(demo);
  const [main] = demoProducts();
  const seats = { [main]: 3 };
  return [
    account.open(name, billingDate(addDays(present, -days), -1), OREGON),
    subscribeByVisa(account, seats),
    account.assignSeat(demo, main),
    turn(account),
    account.moveTo(present),
  ];
}

/** What has happened to each demo up to `present`. */
export function demoStories(present: Date, passwordHash: string): Record<DemoKey, Step[]> {
  const login = (demo: DemoKey): Step => allowSignIn(demo, passwordHash);
  const decline = (account: DemoAccount): Step => account.declinePrimary();
  const cancel = (account: DemoAccount): Step => account.run(cancelSubscription, null);
  const lately = { present, days: 1 };
  const longAgo = { present, days: catalog().days.suspension };
  return {
    new: [login("new"), new DemoAccount("new").open("Demo New Inc.", present, OREGON)],
    monthly: [login("monthly"), ...monthly(present)],
    annual: [login("annual"), ...annual(present)],
    grace: [login("grace"), ...pastRenewal("grace", "Demo Past Due Inc.", lately, decline)],
    suspended: [
      login("suspended"),
      ...pastRenewal("suspended", "Demo Suspended Inc.", longAgo, decline),
    ],
    paused: [login("paused"), ...pastRenewal("paused", "Demo Paused Inc.", lately, cancel)],
    member: [login("member"), ...member()],
    staff: [login("staff")],
  };
}
