// Written by `npm run generate:client` from the OpenAPI document. Do not edit.

import { type Paid, type RequestOptions, Transport } from "./transport";

/** One of the vendor's customers. */
export type Account = {
  id: string;
  externalId: string | null;
  name: string;
  status: "new" | "active" | "past_due" | "suspended" | "paused" | "lapsed" | "deleted";
  /** The account's time: its test clock, or else real time. */
  now: string;
  createdAt: string;
  smsCredits: number;
  /** Null when new, paused or lapsed. */
  subscription: Subscription | null;
  business: Business | null;
  buyerDetails: string | null;
  billingContacts: string[];
  emailsFeeInvoiceToAdmins: boolean;
  paypalMerchantId: string | null;
  /** Negotiated prices, by product id. */
  prices: Record<string, Prices>;
  taxExemption: { kind: "exempt" | "reverse_charge"; until: string | null } | null;
};

/** One change to an account. */
export type Activity = {
  at: string;
  actor: { kind: "user" | "staff" | "api" | "system"; id: string | null; name: string };
  summary: string;
  invoiceId: string | null;
  /** It is also shown in the Notification center. */
  alert: boolean;
};

/** An entry in the Notification center. */
export type Alert = {
  /** Higher is newer. */
  seq: number;
  at: string;
  summary: string;
  invoiceId: string | null;
  unread: boolean;
};

/** Who is billed. Country and state are ISO codes. */
export type Business = {
  name: string;
  country: string;
  street: string;
  city: string;
  state: string | null;
  postalCode: string | null;
  taxId: string | null;
};

/** What is on sale, at list prices. */
export type Catalog = {
  currency: string;
  products: { id: string; name: string; description: string; prices: Prices }[];
  sms: {
    freeCredits: number;
    counting: "characters" | "segments";
    packages: {
      credits: number;
      /** In the currency's smallest unit. */
      price: number;
    }[];
    bulk: {
      from: number;
      /** In whole units of the currency, such as "0.08". */
      pricePerCredit: string;
    };
  };
  feePercent: string;
};

/** A payment to an account by its own customer. */
export type CollectedPayment = {
  id: string;
  /** In the currency's smallest unit. */
  fee: number;
  /** A reported payment is `captured`. */
  status: "pending" | "captured" | "declined" | "expired";
  reference: string;
  eventType: string;
  kind: "scheduling" | "rescheduling";
  /** In the currency's smallest unit. */
  amount: number;
  currency: string;
  /** Null until it is captured. */
  occurredAt: string | null;
  /** The fee invoice that lists it. */
  invoiceId: string | null;
};

/** What is left of something that was removed. */
export type Deleted = { id: string; deleted: true };

/** One email to one address. */
export type Email = {
  id: string;
  /** Such as `order_confirmation` or `payment_failed`. */
  kind: string;
  to: string;
  subject: string;
  html: string;
  text: string;
  createdAt: string;
  attachments: { filename: string }[];
};

/** What a user may use now. */
export type Entitlements = {
  /** For what needs no seat. False when suspended or deleted. */
  access: boolean;
  /** True for each seat that the user holds, while the account is active or past due. */
  products: Record<string, boolean>;
};

/** An invoice, or a credit note with negative amounts. */
export type Invoice = {
  id: string;
  accountId: string;
  number: string;
  type: "purchase" | "renewal" | "seats" | "sms" | "fees" | "credit_note";
  /** `refunded` means in full. */
  status: "open" | "paid" | "void" | "refunded";
  issuedAt: string;
  /** Null on a fee invoice, as are its sums. */
  currency: string | null;
  lines: Line[];
  subtotal: number | null;
  /** A percentage, such as "6.25". */
  taxRate: string;
  /** In the currency's smallest unit. */
  tax: number;
  taxExemption: "exempt" | "reverse_charge" | null;
  total: number | null;
  /** A fee invoice's sums by currency. */
  totals?: Record<string, number>;
  /** In the currency's smallest unit. */
  amountRefunded: number;
  periodStart: string | null;
  periodEnd: string | null;
  paidAt: string | null;
  /** Such as "Visa ending in 4242". */
  paidWith: string | null;
  business: Business | null;
  buyerDetails: string | null;
  /** What a credit note refunds. */
  creditedInvoiceId: string | null;
};

/** One line of a quote or an invoice. */
export type Line = {
  kind: "seats" | "proration" | "sms" | "fee";
  description: string;
  product: string | null;
  quantity: number;
  /** In the currency's smallest unit. */
  unitPrice: number;
  /** In the currency's smallest unit. */
  amount: number;
  periodStart: string | null;
  periodEnd: string | null;
  /** On a fee invoice only. */
  currency?: string;
};

/** The invoice that the next billing date will bring. */
export type NextPayment = {
  date: string;
  currency: string;
  lines: Line[];
  /** In the currency's smallest unit. */
  subtotal: number;
  /** A percentage, such as "6.25". */
  taxRate: string;
  /** In the currency's smallest unit. */
  tax: number;
  taxExemption: "exempt" | "reverse_charge" | null;
  /** In the currency's smallest unit. */
  total: number;
  /** The method that will be tried first. */
  method: string | null;
  /** The subscription pauses on that date. */
  last: boolean;
};

/** Which billing emails a user receives. */
export type Notifications = {
  advanceNotice: boolean;
  payments: boolean;
  failures: boolean;
  cardExpiry: boolean;
};

/** One attempt to take money. */
export type Payment = {
  id: string;
  accountId: string;
  status: "pending" | "requires_action" | "succeeded" | "failed" | "canceled";
  /** Under `requires_action`, the page on which an administrator finishes it. */
  actionUrl: string | null;
  /** In the currency's smallest unit. */
  amount: number;
  currency: string;
  provider: "stripe" | "paypal";
  /** Such as "Visa ending in 4242". */
  method: string | null;
  invoiceId: string | null;
  declineReason:
    | "declined"
    | "insufficient_funds"
    | "expired_card"
    | "incorrect_details"
    | "unsupported_card"
    | "processing_error"
    | "authentication_required"
    | "authentication_failed"
    | "agreement_cancelled"
    | "method_gone"
    | "amount_too_small"
    | "amount_not_supported"
    | "provider_unavailable"
    | null;
  createdAt: string;
};

/** A stored card or PayPal Billing Agreement. */
export type PaymentMethod = {
  id: string;
  provider: "stripe" | "paypal";
  /** Stripe's name, such as `visa` or `amex`, or else `paypal`. */
  brand: string;
  last4: string;
  status: "active" | "expiring" | "expired" | "cancelled";
  primary: boolean;
  expMonth: number | null;
  expYear: number | null;
  /** The cardholder, or the PayPal email address. */
  owner: string | null;
  createdAt: string;
};

/** The price of one seat for each cycle. */
export type Prices = {
  /** In the currency's smallest unit. */
  monthly: number;
  /** In the currency's smallest unit. */
  annual: number;
};

/** An RFC 9457 problem document. */
export type Problem = {
  type: string;
  title: string;
  status: number;
  /** Stable: branch on this. */
  code: string;
  /** A sentence for a person. */
  detail: string;
  /** What is wrong with each field, by its dotted path. */
  fields?: Record<string, string>;
  /** With `amount_changed`, the amount as it is now. */
  total?: number;
  /** With a 402, the payment that did not go through. */
  payment?: Payment;
  /** With a 402, a new payment method that the customer has to confirm. */
  setup?: {
    id: string;
    /** For Stripe.js to confirm. */
    clientSecret?: string;
    /** Where the buyer approves at PayPal. */
    approvalUrl?: string;
  };
};

/** The amounts of a write that was only previewed. */
export type Quote = {
  currency: string;
  lines: Line[];
  /** In the currency's smallest unit. */
  subtotal: number;
  /** A percentage, such as "6.25". */
  taxRate: string;
  /** In the currency's smallest unit. */
  tax: number;
  taxExemption: "exempt" | "reverse_charge" | null;
  /** In the currency's smallest unit. */
  total: number;
};

/** The seats of one product. */
export type Seats = {
  /** Usable now. */
  paid: number;
  /** Renewed on the next billing date. */
  next: number;
  assigned: number;
};

/** The prorated price of the seats that a change adds. */
export type SeatsQuote = {
  currency: string;
  lines: Line[];
  /** In the currency's smallest unit. */
  subtotal: number;
  /** A percentage, such as "6.25". */
  taxRate: string;
  /** In the currency's smallest unit. */
  tax: number;
  taxExemption: "exempt" | "reverse_charge" | null;
  /** In the currency's smallest unit. */
  total: number;
  /** Zero where the lines go on the next invoice. */
  dueToday: number;
  /** As it would be after the change. */
  nextPayment: NextPayment | null;
};

/** Money that a simulated provider took. */
export type SimulatedCharge = {
  /** In the currency's smallest unit. */
  amount: number;
  currency: string;
  /** In the currency's smallest unit. */
  refunded: number;
  last4: string;
};

/** A text message, without its text. */
export type Sms = {
  id: string;
  sentAt: string;
  userId: string;
  /** In E.164, or as it was given if it is not a possible number. */
  to: string;
  recipient: string;
  template: string;
  /** Null for a test message. */
  bookingPage: string | null;
  /** Code points, spaces included. */
  characters: number;
  /** Zero once the message is rejected or has failed. */
  credits: number;
  status: "sent" | "delivered" | "rejected" | "failed";
};

/** What an account holds, by product id. */
export type Subscription = {
  cycle: "monthly" | "annual";
  /** Differs from `cycle` while a switch is pending. */
  nextCycle: "monthly" | "annual";
  currency: string;
  periodStart: string;
  periodEnd: string;
  seats: Record<string, Seats>;
  prices: Record<string, Prices>;
};

/** A buyer's proof that they pay no tax. */
export type TaxCertificate = {
  id: string;
  accountId: string;
  filename: string;
  /** Judged by the file's content. */
  contentType: string;
  status: "pending" | "approved" | "rejected" | "replaced";
  /** Who is emailed the result. */
  senderEmail: string;
  submittedAt: string;
  reviewedAt: string | null;
  rejectionReason: string | null;
};

/** How an account buys SMS credits by itself. */
export type TopUpSetting = {
  /** Null while it is off. */
  autoTopUp: {
    credits: number;
    threshold: number;
    /** In the currency's smallest unit. */
    monthlyCap: number;
    /** Set while it waits for the next month. */
    cappedUntil: string | null;
  } | null;
};

/** A person in an account. */
export type User = {
  /** The same in every account that the person belongs to. */
  id: string;
  accountId: string;
  externalId: string | null;
  name: string;
  email: string;
  role: "admin" | "member";
  /** The products of which the user holds a seat. */
  seats: string[];
  notifications: Notifications;
  createdAt: string;
};

/** One event on its way to one endpoint. */
export type WebhookDelivery = {
  /** Sent as `webhook-id`. */
  id: string;
  endpointId: string;
  accountId: string;
  type:
    | "account.status_changed"
    | "subscription.updated"
    | "seat.assigned"
    | "seat.unassigned"
    | "invoice.issued"
    | "invoice.paid"
    | "invoice.payment_failed"
    | "credits.low";
  body: string;
  status: "pending" | "delivered" | "failed";
  attempts: number;
  lastError: string | null;
  createdAt: string;
};

/** An address that receives every event. */
export type WebhookEndpoint = {
  id: string;
  url: string;
  /** Verifies the signatures. */
  secret: string;
  enabled: boolean;
  createdAt: string;
};

export type WebhookEvent =
  | {
      type: "account.status_changed";
      timestamp: string;
      data: {
        accountId: string;
        externalId: string | null;
        status: "new" | "active" | "past_due" | "suspended" | "paused" | "lapsed" | "deleted";
        previousStatus:
          "new" | "active" | "past_due" | "suspended" | "paused" | "lapsed" | "deleted";
      };
    }
  | {
      type: "subscription.updated";
      timestamp: string;
      data: {
        accountId: string;
        externalId: string | null;
        subscription: {
          cycle: "monthly" | "annual";
          nextCycle: "monthly" | "annual";
          periodStart: string;
          periodEnd: string;
          seats: Record<string, { paid: number; next: number }>;
        } | null;
      };
    }
  | {
      type: "seat.assigned";
      timestamp: string;
      data: { accountId: string; externalId: string | null; userId: string; product: string };
    }
  | {
      type: "seat.unassigned";
      timestamp: string;
      data: { accountId: string; externalId: string | null; userId: string; product: string };
    }
  | {
      type: "invoice.issued";
      timestamp: string;
      data: {
        accountId: string;
        externalId: string | null;
        invoiceId: string;
        number: string;
        type: "purchase" | "renewal" | "seats" | "sms" | "fees" | "credit_note";
        status: "open" | "paid" | "void" | "refunded";
        currency: string | null;
        total: number | null;
      };
    }
  | {
      type: "invoice.paid";
      timestamp: string;
      data: {
        accountId: string;
        externalId: string | null;
        invoiceId: string;
        number: string;
        type: "purchase" | "renewal" | "seats" | "sms" | "fees" | "credit_note";
        status: "open" | "paid" | "void" | "refunded";
        currency: string | null;
        total: number | null;
      };
    }
  | {
      type: "invoice.payment_failed";
      timestamp: string;
      data: {
        accountId: string;
        externalId: string | null;
        invoiceId: string;
        number: string;
        type: "purchase" | "renewal" | "seats" | "sms" | "fees" | "credit_note";
        status: "open" | "paid" | "void" | "refunded";
        currency: string | null;
        total: number | null;
      };
    }
  | {
      type: "credits.low";
      timestamp: string;
      data: { accountId: string; externalId: string | null; smsCredits: number };
    };

export type CreateAccountBody = {
  name: string;
  admin: { name: string; email: string; externalId?: string | null };
  externalId?: string | null;
  business?: {
    name: string;
    country: string;
    street: string;
    city: string;
    state?: string | null;
    postalCode?: string | null;
    taxId?: string | null;
  } | null;
  prices?: Record<string, { monthly?: number; annual?: number }>;
  testClock?: string;
};

export type ListAccountsQuery = {
  /** Rows in the page, at most 100. */
  limit?: number;
  /** The `nextCursor` of the page before. */
  cursor?: string;
  externalId?: string;
};

export type UpdateAccountBody = {
  name?: string;
  business?: {
    name: string;
    country: string;
    street: string;
    city: string;
    state?: string | null;
    postalCode?: string | null;
    taxId?: string | null;
  };
  buyerDetails?: string | null;
  billingContacts?: string[];
  emailsFeeInvoiceToAdmins?: boolean;
  paypalMerchantId?: string | null;
};

export type SetPricesBody = {
  /** All negotiated prices. A product left out returns to the catalog's. */
  prices: Record<string, { monthly?: number; annual?: number }>;
};

export type AddUserBody = {
  name: string;
  email: string;
  role?: "admin" | "member";
  externalId?: string | null;
  /** Email them a link with which they can sign in. */
  invite?: boolean;
};

export type ListUsersQuery = {
  /** Rows in the page, at most 100. */
  limit?: number;
  /** The `nextCursor` of the page before. */
  cursor?: string;
  externalId?: string;
};

export type UpdateUserBody = {
  name?: string;
  role?: "admin" | "member";
  externalId?: string | null;
};

export type SubscribeBody = {
  cycle: "monthly" | "annual";
  seats: Record<string, number>;
  /** Left out, it is the primary. */
  paymentMethod?:
    { id: string } | { provider: "stripe" | "paypal"; token: string } | { provider: "paypal" };
  /** Nothing is charged if the total differs. */
  expectedTotal?: number;
  /** Used for this order, and replaces the account's details if it goes through. */
  business?: {
    name: string;
    country: string;
    street: string;
    city: string;
    state?: string | null;
    postalCode?: string | null;
    taxId?: string | null;
  };
};

export type ChangeSeatsBody = {
  /** The new count of each product. Those left out stay. */
  seats: Record<string, number>;
  /** Who loses their seat if too few are renewed. */
  release?: Record<string, string[]>;
  /** Who gets a seat, as far as seats are free. */
  assign?: Record<string, string[]>;
  /** Left out, it is the primary. */
  paymentMethod?:
    { id: string } | { provider: "stripe" | "paypal"; token: string } | { provider: "paypal" };
  /** Nothing is charged if the total differs. */
  expectedTotal?: number;
  /** Used for this order, and replaces the account's details if it goes through. */
  business?: {
    name: string;
    country: string;
    street: string;
    city: string;
    state?: string | null;
    postalCode?: string | null;
    taxId?: string | null;
  };
};

export type SwitchCycleBody = {
  /** The current cycle reverts a pending switch. */
  cycle: "monthly" | "annual";
};

export type ResumePaymentBody = {
  /** Left out, it is the primary. */
  paymentMethod?:
    { id: string } | { provider: "stripe" | "paypal"; token: string } | { provider: "paypal" };
  /** Nothing is charged if the total differs. */
  expectedTotal?: number;
};

export type RefundRenewalBody = {
  /** Nothing is charged if the total differs. */
  expectedTotal?: number;
};

export type AddPaymentMethodBody = {
  provider: "stripe" | "paypal";
  /** Left out for PayPal, the buyer is sent there to approve. */
  token?: string;
};

export type ListPaymentMethodsQuery = {
  /** Rows in the page, at most 100. */
  limit?: number;
  /** The `nextCursor` of the page before. */
  cursor?: string;
};

export type RemovePaymentMethodQuery = {
  /** Takes a removed primary's place. Left out, it is the oldest usable method. */
  successorId?: string;
};

export type ListPaymentsQuery = {
  /** Rows in the page, at most 100. */
  limit?: number;
  /** The `nextCursor` of the page before. */
  cursor?: string;
};

export type ListInvoicesQuery = {
  /** Rows in the page, at most 100. */
  limit?: number;
  /** The `nextCursor` of the page before. */
  cursor?: string;
  /** The first day of issue, in UTC. */
  from?: string;
  /** The last day of issue, in UTC. */
  to?: string;
  type?: "purchase" | "renewal" | "seats" | "sms" | "fees" | "credit_note";
  status?: "open" | "paid" | "void" | "refunded";
};

export type ExportInvoicesQuery = {
  /** The first day of issue, in UTC. */
  from?: string;
  /** The last day of issue, in UTC. */
  to?: string;
  type?: "purchase" | "renewal" | "seats" | "sms" | "fees" | "credit_note";
  format: "csv" | "xlsx";
};

export type RefundInvoiceBody = {
  /** Tax included. Left out, it is all that is left. */
  amount?: number;
};

export type SubmitCertificateQuery = { filename?: string };

export type ListCertificatesQuery = {
  /** Rows in the page, at most 100. */
  limit?: number;
  /** The `nextCursor` of the page before. */
  cursor?: string;
};

export type ApproveCertificateBody = {
  kind: "exempt" | "reverse_charge";
  /** The last day without tax, in UTC. Left out, the exemption has no end. */
  lastDay?: string | "" | null;
};

export type RejectCertificateBody = { reason: string };

export type BuyCreditsBody = {
  credits: number;
  /** Left out, it is the primary. */
  paymentMethod?:
    { id: string } | { provider: "stripe" | "paypal"; token: string } | { provider: "paypal" };
  /** Nothing is charged if the total differs. */
  expectedTotal?: number;
  /** Used for this order, and replaces the account's details if it goes through. */
  business?: {
    name: string;
    country: string;
    street: string;
    city: string;
    state?: string | null;
    postalCode?: string | null;
    taxId?: string | null;
  };
};

export type GrantCreditsBody = { credits: number };

export type SetAutoTopUpBody = {
  /** A package, or any number at the bulk price. */
  credits: number;
  /** The balance at or below which it buys. Less than `credits`. */
  threshold: number;
  /** The most that it spends in a calendar month, tax included. */
  monthlyCap: number;
};

export type ReportSmsBody = {
  /** The sender. */
  userId: string;
  /** Without a country code it is read as a US number. */
  to: string;
  recipient: string;
  template: string;
  /** Counted, and never stored. */
  text: string;
  bookingPage?: string | null;
  /** A test needs no seat, and has no booking page. */
  test?: boolean;
};

export type ListSmsQuery = {
  /** Rows in the page, at most 100. */
  limit?: number;
  /** The `nextCursor` of the page before. */
  cursor?: string;
  /** The first day, in UTC, such as `2027-01-31`. */
  from?: string;
  /** The last day, which is included. */
  to?: string;
  /** A number however it is typed, or its last four or more digits. */
  phone?: string;
};

export type UpdateSmsBody = { status: "sent" | "delivered" | "rejected" | "failed" };

export type ExportSmsQuery = {
  format?: "csv" | "xlsx";
  /** The first day, in UTC, such as `2027-01-31`. */
  from?: string;
  /** The last day, which is included. */
  to?: string;
  /** A number however it is typed, or its last four or more digits. */
  phone?: string;
};

export type ReportCollectedPaymentBody = {
  /** Your own name for the payment. A repeat gets the first answer. */
  reference: string;
  /** What was booked. */
  eventType: string;
  kind: "scheduling" | "rescheduling";
  amount: number;
  currency: string;
  /** Left out, it is now. */
  occurredAt?: string;
};

export type CreateCollectedPaymentOrderBody = {
  /** Your own name for the payment. A repeat gets the first answer. */
  reference: string;
  /** What was booked. */
  eventType: string;
  kind: "scheduling" | "rescheduling";
  amount: number;
  currency: string;
  /** Where the buyer goes after approving. */
  returnUrl: string;
  /** Where the buyer goes without having paid. */
  cancelUrl: string;
};

export type SetNotificationsBody = {
  advanceNotice: boolean;
  payments: boolean;
  failures: boolean;
  cardExpiry: boolean;
};

export type MarkAlertsReadBody = {
  /** The `seq` of the newest alert that was seen. */
  upTo: number;
};

export type ListActivityQuery = {
  /** Rows in the page, at most 100. */
  limit?: number;
  /** The `nextCursor` of the page before. */
  cursor?: string;
};

export type CreateWebhookEndpointBody = { url: string };

export type ListWebhookEndpointsQuery = {
  /** Rows in the page, at most 100. */
  limit?: number;
  /** The `nextCursor` of the page before. */
  cursor?: string;
};

export type UpdateWebhookEndpointBody = { url?: string; enabled?: boolean };

export type ListWebhookDeliveriesQuery = {
  /** Rows in the page, at most 100. */
  limit?: number;
  /** The `nextCursor` of the page before. */
  cursor?: string;
  status?: "pending" | "delivered" | "failed";
};

export type MoveClockBody = { to: string };

export type SetBehaviorBody = {
  behavior:
    | "succeed"
    | "decline"
    | "decline_for_good"
    | "require_authentication"
    | "unreachable"
    | "charge_then_drop";
  /** After this many charges it succeeds again. */
  times?: number;
};

export type SetCardExpiryBody = { month: number; year: number };

export type CancelAtProviderBody = {
  /** The provider sends no event. */
  silently?: boolean;
};

export type ListChargesQuery = {
  /** Rows in the page, at most 100. */
  limit?: number;
  /** The `nextCursor` of the page before. */
  cursor?: string;
};

export type ListEmailsQuery = {
  /** Rows in the page, at most 100. */
  limit?: number;
  /** The `nextCursor` of the page before. */
  cursor?: string;
};

export class Perseat extends Transport {
  /** Create an account */
  createAccount(body: CreateAccountBody, options?: RequestOptions): Promise<Account> {
    return this.json({ method: "POST", path: ["accounts"], body, options });
  }

  /** List accounts */
  listAccounts(
    query: ListAccountsQuery = {},
    options?: RequestOptions,
  ): Promise<{ data: Account[]; nextCursor: string | null }> {
    return this.json({ method: "GET", path: ["accounts"], query, options });
  }

  /** Read an account */
  getAccount(accountId: string, options?: RequestOptions): Promise<Account> {
    return this.json({ method: "GET", path: ["accounts", accountId], options });
  }

  /** Change an account */
  updateAccount(
    accountId: string,
    body: UpdateAccountBody = {},
    options?: RequestOptions,
  ): Promise<Account> {
    return this.json({ method: "PATCH", path: ["accounts", accountId], body, options });
  }

  /** Delete an account */
  deleteAccount(accountId: string, options?: RequestOptions): Promise<Account> {
    return this.json({ method: "DELETE", path: ["accounts", accountId], options });
  }

  /** Set negotiated prices */
  setPrices(accountId: string, body: SetPricesBody, options?: RequestOptions): Promise<Account> {
    return this.json({ method: "PUT", path: ["accounts", accountId, "prices"], body, options });
  }

  /** Add a user */
  addUser(accountId: string, body: AddUserBody, options?: RequestOptions): Promise<User> {
    return this.json({ method: "POST", path: ["accounts", accountId, "users"], body, options });
  }

  /** List users */
  listUsers(
    accountId: string,
    query: ListUsersQuery = {},
    options?: RequestOptions,
  ): Promise<{ data: User[]; nextCursor: string | null }> {
    return this.json({ method: "GET", path: ["accounts", accountId, "users"], query, options });
  }

  /** Read a user */
  getUser(accountId: string, userId: string, options?: RequestOptions): Promise<User> {
    return this.json({ method: "GET", path: ["accounts", accountId, "users", userId], options });
  }

  /** Change a user */
  updateUser(
    accountId: string,
    userId: string,
    body: UpdateUserBody = {},
    options?: RequestOptions,
  ): Promise<User> {
    return this.json({
      method: "PATCH",
      path: ["accounts", accountId, "users", userId],
      body,
      options,
    });
  }

  /** Remove a user */
  removeUser(accountId: string, userId: string, options?: RequestOptions): Promise<Deleted> {
    return this.json({ method: "DELETE", path: ["accounts", accountId, "users", userId], options });
  }

  /** Create a sign-in link */
  createSignInLink(
    accountId: string,
    userId: string,
    options?: RequestOptions,
  ): Promise<{
    /** Works once, for 5 minutes. */
    url: string;
  }> {
    return this.json({
      method: "POST",
      path: ["accounts", accountId, "users", userId, "sign-in-links"],
      options,
    });
  }

  /** Check entitlements */
  getEntitlements(
    accountId: string,
    userId: string,
    options?: RequestOptions,
  ): Promise<Entitlements> {
    return this.json({
      method: "GET",
      path: ["accounts", accountId, "users", userId, "entitlements"],
      options,
    });
  }

  /** Assign a seat */
  assignSeat(
    accountId: string,
    userId: string,
    product: string,
    options?: RequestOptions,
  ): Promise<User> {
    return this.json({
      method: "PUT",
      path: ["accounts", accountId, "users", userId, "seats", product],
      options,
    });
  }

  /** Unassign a seat */
  unassignSeat(
    accountId: string,
    userId: string,
    product: string,
    options?: RequestOptions,
  ): Promise<User> {
    return this.json({
      method: "DELETE",
      path: ["accounts", accountId, "users", userId, "seats", product],
      options,
    });
  }

  /** Subscribe */
  subscribe(
    accountId: string,
    body: SubscribeBody,
    options?: RequestOptions,
  ): Promise<Paid<Account>> {
    return this.paid({
      method: "POST",
      path: ["accounts", accountId, "subscription"],
      body,
      options,
    });
  }

  /** The amounts of `subscribe`, with nothing changed */
  previewSubscribe(
    accountId: string,
    body: SubscribeBody,
    options?: RequestOptions,
  ): Promise<Quote> {
    return this.json({
      method: "POST",
      path: ["accounts", accountId, "subscription"],
      body,
      options,
      query: { preview: true },
    });
  }

  /** Cancel */
  cancelSubscription(accountId: string, options?: RequestOptions): Promise<Account> {
    return this.json({ method: "DELETE", path: ["accounts", accountId, "subscription"], options });
  }

  /** Change the seat counts */
  changeSeats(
    accountId: string,
    body: ChangeSeatsBody,
    options?: RequestOptions,
  ): Promise<Paid<Account>> {
    return this.paid({
      method: "PUT",
      path: ["accounts", accountId, "subscription", "seats"],
      body,
      options,
    });
  }

  /** The amounts of `changeSeats`, with nothing changed */
  previewChangeSeats(
    accountId: string,
    body: ChangeSeatsBody,
    options?: RequestOptions,
  ): Promise<SeatsQuote> {
    return this.json({
      method: "PUT",
      path: ["accounts", accountId, "subscription", "seats"],
      body,
      options,
      query: { preview: true },
    });
  }

  /** Switch the cycle */
  switchCycle(
    accountId: string,
    body: SwitchCycleBody,
    options?: RequestOptions,
  ): Promise<Account> {
    return this.json({
      method: "PUT",
      path: ["accounts", accountId, "subscription", "cycle"],
      body,
      options,
    });
  }

  /** Pay the unpaid invoice */
  resumePayment(
    accountId: string,
    body: ResumePaymentBody = {},
    options?: RequestOptions,
  ): Promise<Paid<Account>> {
    return this.paid({
      method: "POST",
      path: ["accounts", accountId, "subscription", "resume-payment"],
      body,
      options,
    });
  }

  /** The amounts of `resumePayment`, with nothing changed */
  previewResumePayment(
    accountId: string,
    body: ResumePaymentBody = {},
    options?: RequestOptions,
  ): Promise<Quote> {
    return this.json({
      method: "POST",
      path: ["accounts", accountId, "subscription", "resume-payment"],
      body,
      options,
      query: { preview: true },
    });
  }

  /** Refund the renewal */
  refundRenewal(
    accountId: string,
    body: RefundRenewalBody = {},
    options?: RequestOptions,
  ): Promise<Account> {
    return this.json({
      method: "POST",
      path: ["accounts", accountId, "subscription", "refund"],
      body,
      options,
    });
  }

  /** The amounts of `refundRenewal`, with nothing changed */
  previewRefundRenewal(
    accountId: string,
    body: RefundRenewalBody = {},
    options?: RequestOptions,
  ): Promise<Quote> {
    return this.json({
      method: "POST",
      path: ["accounts", accountId, "subscription", "refund"],
      body,
      options,
      query: { preview: true },
    });
  }

  /** Read the next payment */
  getNextPayment(accountId: string, options?: RequestOptions): Promise<NextPayment> {
    return this.json({ method: "GET", path: ["accounts", accountId, "next-payment"], options });
  }

  /** Add a method */
  addPaymentMethod(
    accountId: string,
    body: AddPaymentMethodBody,
    options?: RequestOptions,
  ): Promise<PaymentMethod> {
    return this.json({
      method: "POST",
      path: ["accounts", accountId, "payment-methods"],
      body,
      options,
    });
  }

  /** List methods */
  listPaymentMethods(
    accountId: string,
    query: ListPaymentMethodsQuery = {},
    options?: RequestOptions,
  ): Promise<{ data: PaymentMethod[]; nextCursor: string | null }> {
    return this.json({
      method: "GET",
      path: ["accounts", accountId, "payment-methods"],
      query,
      options,
    });
  }

  /** Finish adding a method */
  finishAddingMethod(
    accountId: string,
    setupId: string,
    options?: RequestOptions,
  ): Promise<PaymentMethod> {
    return this.json({
      method: "POST",
      path: ["accounts", accountId, "payment-method-setups", setupId, "finish"],
      options,
    });
  }

  /** Make a method primary */
  makeMethodPrimary(
    accountId: string,
    methodId: string,
    options?: RequestOptions,
  ): Promise<PaymentMethod> {
    return this.json({
      method: "POST",
      path: ["accounts", accountId, "payment-methods", methodId, "make-primary"],
      options,
    });
  }

  /** Remove a method */
  removePaymentMethod(
    accountId: string,
    methodId: string,
    query: RemovePaymentMethodQuery = {},
    options?: RequestOptions,
  ): Promise<Deleted> {
    return this.json({
      method: "DELETE",
      path: ["accounts", accountId, "payment-methods", methodId],
      query,
      options,
    });
  }

  /** Read a payment */
  getPayment(paymentId: string, options?: RequestOptions): Promise<Payment> {
    return this.json({ method: "GET", path: ["payments", paymentId], options });
  }

  /** List payments */
  listPayments(
    accountId: string,
    query: ListPaymentsQuery = {},
    options?: RequestOptions,
  ): Promise<{ data: Payment[]; nextCursor: string | null }> {
    return this.json({ method: "GET", path: ["accounts", accountId, "payments"], query, options });
  }

  /** Cancel a waiting payment */
  cancelPayment(paymentId: string, options?: RequestOptions): Promise<Payment> {
    return this.json({ method: "POST", path: ["payments", paymentId, "cancel"], options });
  }

  /** List invoices */
  listInvoices(
    accountId: string,
    query: ListInvoicesQuery = {},
    options?: RequestOptions,
  ): Promise<{ data: Invoice[]; nextCursor: string | null }> {
    return this.json({ method: "GET", path: ["accounts", accountId, "invoices"], query, options });
  }

  /** Export invoices */
  exportInvoices(
    accountId: string,
    query: ExportInvoicesQuery,
    options?: RequestOptions,
  ): Promise<Blob> {
    return this.file({
      method: "GET",
      path: ["accounts", accountId, "invoices", "export"],
      query,
      options,
    });
  }

  /** Read an invoice */
  getInvoice(invoiceId: string, options?: RequestOptions): Promise<Invoice> {
    return this.json({ method: "GET", path: ["invoices", invoiceId], options });
  }

  /** Download the PDF */
  getInvoicePdf(invoiceId: string, options?: RequestOptions): Promise<Blob> {
    return this.file({ method: "GET", path: ["invoices", invoiceId, "pdf"], options });
  }

  /** Refund an invoice */
  refundInvoice(
    invoiceId: string,
    body: RefundInvoiceBody = {},
    options?: RequestOptions,
  ): Promise<Invoice> {
    return this.json({ method: "POST", path: ["invoices", invoiceId, "refunds"], body, options });
  }

  /** Submit a certificate */
  submitCertificate(
    accountId: string,
    file: Blob,
    query: SubmitCertificateQuery = {},
    options?: RequestOptions,
  ): Promise<TaxCertificate> {
    return this.json({
      method: "POST",
      path: ["accounts", accountId, "tax-certificates"],
      file,
      query,
      options,
    });
  }

  /** List certificates */
  listCertificates(
    accountId: string,
    query: ListCertificatesQuery = {},
    options?: RequestOptions,
  ): Promise<{ data: TaxCertificate[]; nextCursor: string | null }> {
    return this.json({
      method: "GET",
      path: ["accounts", accountId, "tax-certificates"],
      query,
      options,
    });
  }

  /** Download the file */
  getCertificateFile(certificateId: string, options?: RequestOptions): Promise<Blob> {
    return this.file({ method: "GET", path: ["tax-certificates", certificateId, "file"], options });
  }

  /** Approve a certificate */
  approveCertificate(
    certificateId: string,
    body: ApproveCertificateBody,
    options?: RequestOptions,
  ): Promise<TaxCertificate> {
    return this.json({
      method: "POST",
      path: ["tax-certificates", certificateId, "approve"],
      body,
      options,
    });
  }

  /** Reject a certificate */
  rejectCertificate(
    certificateId: string,
    body: RejectCertificateBody,
    options?: RequestOptions,
  ): Promise<TaxCertificate> {
    return this.json({
      method: "POST",
      path: ["tax-certificates", certificateId, "reject"],
      body,
      options,
    });
  }

  /** Buy credits */
  buyCredits(
    accountId: string,
    body: BuyCreditsBody,
    options?: RequestOptions,
  ): Promise<Paid<Account>> {
    return this.paid({
      method: "POST",
      path: ["accounts", accountId, "sms-credits"],
      body,
      options,
    });
  }

  /** The amounts of `buyCredits`, with nothing changed */
  previewBuyCredits(
    accountId: string,
    body: BuyCreditsBody,
    options?: RequestOptions,
  ): Promise<Quote> {
    return this.json({
      method: "POST",
      path: ["accounts", accountId, "sms-credits"],
      body,
      options,
      query: { preview: true },
    });
  }

  /** Grant credits */
  grantCredits(
    accountId: string,
    body: GrantCreditsBody,
    options?: RequestOptions,
  ): Promise<Account> {
    return this.json({
      method: "POST",
      path: ["accounts", accountId, "sms-credits", "grants"],
      body,
      options,
    });
  }

  /** Read the setting */
  getAutoTopUp(accountId: string, options?: RequestOptions): Promise<TopUpSetting> {
    return this.json({
      method: "GET",
      path: ["accounts", accountId, "sms-credits", "auto-top-up"],
      options,
    });
  }

  /** Turn it on, or change it */
  setAutoTopUp(
    accountId: string,
    body: SetAutoTopUpBody,
    options?: RequestOptions,
  ): Promise<TopUpSetting> {
    return this.json({
      method: "PUT",
      path: ["accounts", accountId, "sms-credits", "auto-top-up"],
      body,
      options,
    });
  }

  /** Turn it off */
  turnOffAutoTopUp(accountId: string, options?: RequestOptions): Promise<TopUpSetting> {
    return this.json({
      method: "DELETE",
      path: ["accounts", accountId, "sms-credits", "auto-top-up"],
      options,
    });
  }

  /** Report a message */
  reportSms(accountId: string, body: ReportSmsBody, options?: RequestOptions): Promise<Sms> {
    return this.json({ method: "POST", path: ["accounts", accountId, "sms"], body, options });
  }

  /** List messages */
  listSms(
    accountId: string,
    query: ListSmsQuery = {},
    options?: RequestOptions,
  ): Promise<{ data: Sms[]; nextCursor: string | null }> {
    return this.json({ method: "GET", path: ["accounts", accountId, "sms"], query, options });
  }

  /** Set a message's status */
  updateSms(
    accountId: string,
    smsId: string,
    body: UpdateSmsBody,
    options?: RequestOptions,
  ): Promise<Sms> {
    return this.json({
      method: "PATCH",
      path: ["accounts", accountId, "sms", smsId],
      body,
      options,
    });
  }

  /** Export the log */
  exportSms(
    accountId: string,
    query: ExportSmsQuery = {},
    options?: RequestOptions,
  ): Promise<Blob> {
    return this.file({
      method: "GET",
      path: ["accounts", accountId, "sms", "export"],
      query,
      options,
    });
  }

  /** Report a payment */
  reportCollectedPayment(
    accountId: string,
    body: ReportCollectedPaymentBody,
    options?: RequestOptions,
  ): Promise<{
    id: string;
    /** In the currency's smallest unit. */
    fee: number;
  }> {
    return this.json({
      method: "POST",
      path: ["accounts", accountId, "collected-payments"],
      body,
      options,
    });
  }

  /** The amounts of `reportCollectedPayment`, with nothing changed */
  previewReportCollectedPayment(
    accountId: string,
    body: ReportCollectedPaymentBody,
    options?: RequestOptions,
  ): Promise<{
    /** In the currency's smallest unit. */
    fee: number;
  }> {
    return this.json({
      method: "POST",
      path: ["accounts", accountId, "collected-payments"],
      body,
      options,
      query: { preview: true },
    });
  }

  /** Create a PayPal order */
  createCollectedPaymentOrder(
    accountId: string,
    body: CreateCollectedPaymentOrderBody,
    options?: RequestOptions,
  ): Promise<{
    id: string;
    /** In the currency's smallest unit. */
    fee: number;
    approvalUrl: string;
  }> {
    return this.json({
      method: "POST",
      path: ["accounts", accountId, "collected-payments", "orders"],
      body,
      options,
    });
  }

  /** Read a payment */
  getCollectedPayment(
    accountId: string,
    collectedPaymentId: string,
    options?: RequestOptions,
  ): Promise<CollectedPayment> {
    return this.json({
      method: "GET",
      path: ["accounts", accountId, "collected-payments", collectedPaymentId],
      options,
    });
  }

  /** Read a user's choices */
  getNotifications(
    accountId: string,
    userId: string,
    options?: RequestOptions,
  ): Promise<Notifications> {
    return this.json({
      method: "GET",
      path: ["accounts", accountId, "users", userId, "notifications"],
      options,
    });
  }

  /** Set a user's choices */
  setNotifications(
    accountId: string,
    userId: string,
    body: SetNotificationsBody,
    options?: RequestOptions,
  ): Promise<Notifications> {
    return this.json({
      method: "PUT",
      path: ["accounts", accountId, "users", userId, "notifications"],
      body,
      options,
    });
  }

  /** Read the Notification center */
  listAlerts(
    accountId: string,
    userId: string,
    options?: RequestOptions,
  ): Promise<{ data: Alert[]; nextCursor: string | null }> {
    return this.json({
      method: "GET",
      path: ["accounts", accountId, "users", userId, "alerts"],
      options,
    });
  }

  /** Mark alerts as read */
  markAlertsRead(
    accountId: string,
    userId: string,
    body: MarkAlertsReadBody,
    options?: RequestOptions,
  ): Promise<{ data: Alert[]; nextCursor: string | null }> {
    return this.json({
      method: "POST",
      path: ["accounts", accountId, "users", userId, "alerts", "read"],
      body,
      options,
    });
  }

  /** List activity */
  listActivity(
    accountId: string,
    query: ListActivityQuery = {},
    options?: RequestOptions,
  ): Promise<{ data: Activity[]; nextCursor: string | null }> {
    return this.json({ method: "GET", path: ["accounts", accountId, "activity"], query, options });
  }

  /** Read the catalog */
  getCatalog(options?: RequestOptions): Promise<Catalog> {
    return this.json({ method: "GET", path: ["catalog"], options });
  }

  /** Add an endpoint */
  createWebhookEndpoint(
    body: CreateWebhookEndpointBody,
    options?: RequestOptions,
  ): Promise<WebhookEndpoint> {
    return this.json({ method: "POST", path: ["webhook-endpoints"], body, options });
  }

  /** List endpoints */
  listWebhookEndpoints(
    query: ListWebhookEndpointsQuery = {},
    options?: RequestOptions,
  ): Promise<{ data: WebhookEndpoint[]; nextCursor: string | null }> {
    return this.json({ method: "GET", path: ["webhook-endpoints"], query, options });
  }

  /** Change an endpoint */
  updateWebhookEndpoint(
    endpointId: string,
    body: UpdateWebhookEndpointBody = {},
    options?: RequestOptions,
  ): Promise<WebhookEndpoint> {
    return this.json({ method: "PATCH", path: ["webhook-endpoints", endpointId], body, options });
  }

  /** Delete an endpoint */
  deleteWebhookEndpoint(endpointId: string, options?: RequestOptions): Promise<Deleted> {
    return this.json({ method: "DELETE", path: ["webhook-endpoints", endpointId], options });
  }

  /** List deliveries */
  listWebhookDeliveries(
    endpointId: string,
    query: ListWebhookDeliveriesQuery = {},
    options?: RequestOptions,
  ): Promise<{ data: WebhookDelivery[]; nextCursor: string | null }> {
    return this.json({
      method: "GET",
      path: ["webhook-endpoints", endpointId, "deliveries"],
      query,
      options,
    });
  }

  /** Replay a delivery */
  replayWebhookDelivery(deliveryId: string, options?: RequestOptions): Promise<WebhookDelivery> {
    return this.json({
      method: "POST",
      path: ["webhook-deliveries", deliveryId, "replay"],
      options,
    });
  }

  /** Move the test clock */
  moveClock(accountId: string, body: MoveClockBody, options?: RequestOptions): Promise<Account> {
    return this.json({
      method: "POST",
      path: ["sandbox", "accounts", accountId, "clock"],
      body,
      options,
    });
  }

  /** Set how charges end */
  setBehavior(
    methodId: string,
    body: SetBehaviorBody,
    options?: RequestOptions,
  ): Promise<PaymentMethod> {
    return this.json({
      method: "PUT",
      path: ["sandbox", "payment-methods", methodId, "behavior"],
      body,
      options,
    });
  }

  /** Change a card's expiry */
  setCardExpiry(
    methodId: string,
    body: SetCardExpiryBody,
    options?: RequestOptions,
  ): Promise<PaymentMethod> {
    return this.json({
      method: "PUT",
      path: ["sandbox", "payment-methods", methodId, "expiry"],
      body,
      options,
    });
  }

  /** Cancel at the provider */
  cancelAtProvider(
    methodId: string,
    body: CancelAtProviderBody = {},
    options?: RequestOptions,
  ): Promise<PaymentMethod> {
    return this.json({
      method: "POST",
      path: ["sandbox", "payment-methods", methodId, "cancel"],
      body,
      options,
    });
  }

  /** List real charges */
  listCharges(
    accountId: string,
    query: ListChargesQuery = {},
    options?: RequestOptions,
  ): Promise<{ data: SimulatedCharge[]; nextCursor: string | null }> {
    return this.json({
      method: "GET",
      path: ["sandbox", "accounts", accountId, "charges"],
      query,
      options,
    });
  }

  /** Read the mailbox */
  listEmails(
    accountId: string,
    query: ListEmailsQuery = {},
    options?: RequestOptions,
  ): Promise<{ data: Email[]; nextCursor: string | null }> {
    return this.json({
      method: "GET",
      path: ["sandbox", "accounts", accountId, "emails"],
      query,
      options,
    });
  }
}
