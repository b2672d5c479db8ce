import { addUp, share } from "./arithmetic";

export const PRODUCTS = ["meetings", "engagements"] as const;
export type Product = (typeof PRODUCTS)[number];
export type Cycle = "monthly" | "annual";
export type Counts = Record<Product, number>;
export type PriceList = Record<Product, Record<Cycle, number>>;

export const LIST_PRICES: PriceList = {
  meetings: { monthly: 1200, annual: 12960 },
  engagements: { monthly: 2000, annual: 21600 },
};
export const CREDIT_PRICES = { 100: 1500, 200: 2500, 1000: 9000, 2345: 18760 };
export type Package = keyof typeof CREDIT_PRICES;
export const SMALLEST_CHARGE = 50;

/** How the bank answers. `challenge` asks for the customer, by 3-D Secure or at PayPal. */
export type Health = "good" | "declines" | "stolen" | "challenge" | "gone";
/** `name` is a card's last four digits, or "paypal". */
export type Funds = { name: string; health: Health; expiresAt: number };
export type Method = { funds: Funds; cancelled: boolean; barred: boolean };

/** An amount before tax, for the time up to `until`. */
export type Line = { amount: number; until: number };

export type Bill = {
  type: "purchase" | "renewal" | "seats" | "sms";
  status: "open" | "paid" | "void";
  issuedAt: number;
  lines: Line[];
  total: number;
  refunded: number;
  dispute: "open" | "won" | "lost" | null;
  credits: number;
};

export type Attempt = {
  buys: "subscription" | "seats" | "credits" | "invoice";
  amount: number;
  startedAt: number;
  byCustomer: boolean;
  funds: Funds;
  /** Null for funds that are stored only if they pay. */
  method: Method | null;
  consent: "not needed" | "missing" | "given";
  /** Perseat has asked for the customer's consent, and waits. */
  waiting: boolean;
  /** Staff have said that it was not paid. */
  writtenOff: boolean;
  outcome: "open" | "paid" | "declined" | "given up";
  deliver: () => Bill | null;
  bill: Bill | null;
};

export type Subscription = {
  anchor: number;
  months: number;
  start: number;
  end: number;
  cycle: Cycle;
  nextCycle: Cycle;
  paid: Counts;
  next: Counts;
  prices: PriceList;
  /** The bill that this period began with, if it was a renewal. */
  renewal: Bill | null;
};

export type Debt = {
  bill: Bill;
  /** The start of the period that it renews. Null for a last bill. */
  renews: number | null;
  tried: Set<Method>;
  failedAt: number | null;
  retries: number;
  warnedAt: number | null;
  extraDays: number;
};

export type Refund = { bill: Bill; amount: number; credits: number; failed: boolean };
export type TopUp = { credits: Package; threshold: number; cap: number; notBefore: number };

/** What one account should look like, under the default catalog. */
export class Account {
  status: "new" | "active" | "past_due" | "suspended" | "paused" | "lapsed" | "deleted" = "new";
  closed = false;
  hasBought = false;
  prices = LIST_PRICES;
  /** In hundredths of a percent. */
  taxRate = 0;
  exemptUntil = 0;
  credits = 25;
  topUp: TopUp | null = null;
  subscription: Subscription | null = null;
  /** The products whose seat the administrator holds. */
  seated: Product[] = [];
  unbilled: Line[] = [];
  debt: Debt | null = null;
  methods: Method[] = [];
  primary: Method | null = null;
  readonly attempts: Attempt[] = [];
  readonly bills: Bill[] = [];
  readonly refunds: Refund[] = [];
  readonly renewalRefunds: { at: number; parts: Refund[] }[] = [];

  constructor(public now: number) {}

  get open(): Attempt | null {
    const last = this.attempts.at(-1);
    return last?.outcome === "open" ? last : null;
  }

  get deleted(): boolean {
    return this.status === "deleted";
  }

  withTax(lines: Line[], at = this.now): number {
    const subtotal = addUp(lines.map(({ amount }) => amount));
    return subtotal + (at < this.exemptUntil ? 0 : share(subtotal, this.taxRate, 10_000));
  }

  issue(type: Bill["type"], status: Bill["status"], lines: Line[], total: number): Bill {
    const untouched = { refunded: 0, dispute: null, credits: 0 };
    const bill: Bill = { ...untouched, type, status, issuedAt: this.now, lines, total };
    this.bills.push(bill);
    return bill;
  }

  endSubscription(status: "paused" | "lapsed" | "deleted"): void {
    Object.assign(this, { status, subscription: null, seated: [] });
  }

  /** What stays owed if the unpaid bill is voided. */
  usedLines(): Line[] {
    const { bill, renews } = this.debt ?? {};
    return bill?.lines.filter(({ until }) => until <= (renews ?? Infinity)) ?? [];
  }

  voidDebt(): void {
    this.unbilled.push(...this.usedLines());
    if (this.debt) this.debt.bill.status = "void";
    this.debt = null;
  }
}

export function isTooSmall(total: number): boolean {
  return total > 0 && total < SMALLEST_CHARGE;
}

export function hasSeats(counts: Counts): boolean {
  return PRODUCTS.some((product) => counts[product] > 0);
}

export function seatLines(seats: Counts, prices: PriceList, cycle: Cycle, until: number): Line[] {
  return PRODUCTS.map((product) => ({ amount: seats[product] * prices[product][cycle], until }));
}
