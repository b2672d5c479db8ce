import type { Page } from "@playwright/test";
import {
  type Account,
  type AddUserBody,
  type CreateAccountBody,
  type Email,
  type Invoice,
  paginate,
  type PaymentMethod,
  type Perseat,
  type SetBehaviorBody,
  type SimulatedCharge,
  type SubscribeBody,
  type User,
} from "../client";

export type SubscriptionOptions = Pick<SubscribeBody, "seats"> &
  Partial<Pick<SubscribeBody, "cycle">> & {
    /** A test token. The default is `pm_card_visa`. */
    token?: string;
  };

export type AccountOptions = Partial<Omit<CreateAccountBody, "business" | "testClock">> & {
  /** The default is an untaxed address. Null leaves the details to be typed at checkout. */
  business?: CreateAccountBody["business"] | null;
  /** Where the account's clock stands. Null runs it on real time. */
  testClock?: string | null;
  /** Bought at once. */
  subscription?: SubscriptionOptions;
};

const DAY_MS = 86_400_000;
const DEFAULT_CLOCK = "2026-09-02T10:00:00Z";
const DEFAULT_BUSINESS = {
  name: "Test Company Inc.",
  country: "US",
  street: "1 Example Street",
  city: "Portland",
  state: "OR",
  postalCode: "97201",
};

const uniqueEmail = (role: string): string =>
  `${role}-${crypto.randomUUID().slice(0, 13)}@customer.example`;

function methodOf(token: string): { provider: "stripe" | "paypal"; token: string } {
  return { provider: token.startsWith("paypal_") ? "paypal" : "stripe", token };
}

async function all<Item>(list: Parameters<typeof paginate<Item>>[0]): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of paginate(list)) items.push(item);
  return items;
}

/** A sandbox account with a clock of its own, so tests can run side by side. Lists are newest first. */
export class TestAccount {
  private constructor(
    private readonly perseat: Perseat,
    readonly id: string,
    readonly name: string,
    readonly admin: User,
  ) {}

  static async create(perseat: Perseat, options: AccountOptions = {}): Promise<TestAccount> {
    const { subscription, business = DEFAULT_BUSINESS, testClock = DEFAULT_CLOCK } = options;
    const { id, name } = await perseat.createAccount({
      name: options.name ?? "Test Company",
      admin: options.admin ?? { name: "Test Admin", email: uniqueEmail("admin") },
      externalId: options.externalId,
      prices: options.prices,
      business: business ?? undefined,
      testClock: testClock ?? undefined,
    });
    const { data: users } = await perseat.listUsers(id);
    const account = new TestAccount(perseat, id, name, users[0] as User);
    if (subscription) await account.subscribe(subscription);
    return account;
  }

  read(): Promise<Account> {
    return this.perseat.getAccount(this.id);
  }

  async subscribe(options: SubscriptionOptions): Promise<Account> {
    const { seats, cycle = "monthly", token = "pm_card_visa" } = options;
    const paymentMethod = methodOf(token);
    const paid = await this.perseat.subscribe(this.id, { cycle, seats, paymentMethod });
    if (paid.pending) throw new Error(`The payment ${paid.payment.id} is still pending.`);
    return paid.result;
  }

  /** A member, unless `role` says otherwise. `seats` lists the products to assign. */
  async addUser(options: Partial<AddUserBody> & { seats?: string[] } = {}): Promise<User> {
    const { seats = [], ...given } = options;
    const defaults = { name: "Test Member", email: uniqueEmail("user"), role: "member" as const };
    const user = await this.perseat.addUser(this.id, { ...defaults, ...given });
    for (const product of seats) await this.perseat.assignSeat(this.id, user.id, product);
    return user;
  }

  /** Signs the administrator in by a one-time link, or another user, and waits for the account. */
  async signIn(page: Page, user: Pick<User, "id"> = this.admin): Promise<void> {
    const { url } = await this.perseat.createSignInLink(this.id, user.id);
    await page.goto(url);
    await page.waitForURL(({ pathname }) => pathname.startsWith(`/accounts/${this.id}`));
  }

  /** Runs every billing event on the way before it resolves. */
  async moveClock(to: string | Date | { days: number }): Promise<Account> {
    const instant =
      typeof to === "object" && "days" in to
        ? Date.parse((await this.read()).now) + to.days * DAY_MS
        : to;
    return this.perseat.moveClock(this.id, { to: new Date(instant).toISOString() });
  }

  /** A secondary method, from a test token such as `pm_card_mastercard` or `paypal_approved`. */
  addPaymentMethod(token: string): Promise<PaymentMethod> {
    return this.perseat.addPaymentMethod(this.id, methodOf(token));
  }

  paymentMethods(): Promise<PaymentMethod[]> {
    return all((cursor) => this.perseat.listPaymentMethods(this.id, { cursor }));
  }

  /** How charges on the primary method end, or on `methodId`. After `times` they succeed again. */
  async setBehavior(
    behavior: SetBehaviorBody["behavior"],
    { methodId, times }: { methodId?: string; times?: number } = {},
  ): Promise<void> {
    const id = methodId ?? (await this.paymentMethods()).find(({ primary }) => primary)?.id;
    if (!id) throw new Error("The account has no payment method yet.");
    await this.perseat.setBehavior(id, { behavior, times });
  }

  async emails(kind?: Email["kind"]): Promise<Email[]> {
    const emails = await all((cursor) => this.perseat.listEmails(this.id, { cursor }));
    return emails.filter((email) => !kind || email.kind === kind);
  }

  /** What the simulated providers really took. */
  charges(): Promise<SimulatedCharge[]> {
    return all((cursor) => this.perseat.listCharges(this.id, { cursor }));
  }

  invoices(): Promise<Invoice[]> {
    return all((cursor) => this.perseat.listInvoices(this.id, { cursor }));
  }
}
