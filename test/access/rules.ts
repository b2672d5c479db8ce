import { SIMULATED_PUBLISHABLE_KEY } from "../../server/sandbox/stripe/keys";
import { UNTAXED, VISA } from "../support/accounts";
import { type Ids, PDF } from "./scene";
import type { Outcome, Visit } from "./visit";

/** A `key` is an API key or a provider's signature. No session stands in for one. */
export type Audience = "anyone" | "user" | "member" | "administrator" | "staff" | "key";

/** A well-formed request. `answers` is for one that is not simply served in this scene. */
type Example = Partial<Visit> & { answers?: Outcome };

export type Rule = Visit & Example & { audience: Audience };

const ACCOUNT = "/accounts/[accountId]";
const BILLING = `${ACCOUNT}/billing`;
const DAYS = { from: "2026-09-01", to: "2026-09-30" };
const PERSON = { name: "Test User", email: "new@customer.example" };
const CURSOR = { query: { cursor: "999999" } };

const actions = (folder: string, inputs: Record<string, unknown>): Record<string, Example> =>
  Object.fromEntries(
    Object.entries(inputs).map(([name, input]) => [`action ${folder} ${name}Action`, { input }]),
  );

const anyone = (ids: Ids): Record<string, Example> => {
  const consent = { token: ids.consentToken, email: "buyer@customer.example" };
  return {
    "layout /": {},
    "page /sign-in": { query: { next: "/accounts", error: "LinkExpired" } },
    "page /sign-up": {},
    "page /forgot-password": {},
    "page /reset-password": { query: { token: ids.resetToken } },
    "page /invitation": { query: { token: ids.invitationToken } },
    "page /docs/api": {},
    "GET /sign-in/link": { query: { token: "unknown" } },
    "HEAD /sign-in/link": {},
    "GET /api/health": {},
    "GET /api/logo": { answers: "not found" },
    "GET /api/auth/callback/oidc": { answers: "not found" },
    "GET /api/collected-payments/[id]/return": { answers: "not found" },
    ...actions("/", {
      signIn: { email: PERSON.email, password: "" },
      signUp: { ...PERSON, company: "Test Company", password: "short" },
      singleSignOn: { next: "/accounts" },
      requestPasswordReset: { email: PERSON.email },
      resetPassword: { token: "unknown", password: "long enough" },
      acceptInvitation: { token: "unknown", password: "long enough" },
    }),
    "action / signOutAction": { input: null, answers: "sign in" },
    "action / signInAsDemoAction": { input: { demo: "monthly" }, answers: "not found" },
    "layout /sandbox/paypal": {},
    "page /sandbox/paypal/log-in": { query: consent },
    "page /sandbox/paypal/consent": { query: consent },
    "page /sandbox/paypal/done": { query: { ...consent, outcome: "approved" } },
    "POST /sandbox/paypal/approve": { input: String(new URLSearchParams(consent)) },
    "GET /sandbox/paypal/sdk.js": {},
    "GET /sandbox/stripe/[name]": {},
    "POST /sandbox/stripe/[name]": {
      params: { name: "challenge" },
      headers: { authorization: `Bearer ${SIMULATED_PUBLISHABLE_KEY}` },
      input: { clientSecret: "pi_unknown_secret_unknown" },
      answers: "not found",
    },
  };
};

const administrator = (ids: Ids): Record<string, Example> => {
  const { userId, methodId, paymentId } = ids;
  const choices = { advanceNotice: true, payments: true, failures: true, cardExpiry: true };
  const order = { "seats.meetings": "2", cycle: "annual" };
  const place = { country: "US", state: "NY" };
  return {
    [`page ${ACCOUNT}/activity`]: CURSOR,
    [`page ${ACCOUNT}/settings`]: {},
    [`page ${ACCOUNT}/users`]: { query: { search: "Test", ...CURSOR.query } },
    [`page ${ACCOUNT}/sandbox/mailbox`]: CURSOR,
    [`page ${ACCOUNT}/sandbox/mailbox/[emailId]`]: {},
    [`page ${BILLING}`]: {},
    [`page ${BILLING}/checkout`]: { query: { ...order, product: "meetings", step: "payment" } },
    [`page ${BILLING}/credits`]: { query: { credits: "500", step: "payment", after: "none" } },
    [`page ${BILLING}/resume-payment`]: { query: { method: methodId } },
    [`page ${BILLING}/payments/[paymentId]`]: {},
    [`page ${BILLING}/seats`]: {},
    [`page ${BILLING}/payment-methods`]: {},
    [`page ${BILLING}/notifications`]: {},
    [`page ${BILLING}/sms-log`]: { query: { ...DAYS, phone: "0143", ...CURSOR.query } },
    [`page ${BILLING}/transactions`]: { query: { ...DAYS, type: "", cursor: "" } },
    [`page ${BILLING}/transactions/[invoiceId]`]: {},
    [`GET ${BILLING}/checkout/quote`]: { query: { ...order, ...place }, answers: "refused" },
    [`GET ${BILLING}/credits/quote`]: { query: { credits: "500", ...place } },
    [`GET ${BILLING}/seats/payment-options`]: {},
    [`GET ${BILLING}/seats/people`]: {
      query: { search: "Test", holding: "meetings", lacking: "meetings", ...CURSOR.query },
    },
    [`GET ${BILLING}/seats/preview`]: { query: { product: "meetings", by: "1" } },
    [`GET ${BILLING}/sms-log/export`]: { query: { ...DAYS, phone: "0143", format: "xlsx" } },
    [`GET ${BILLING}/transactions/export`]: { query: { ...DAYS, format: "csv" } },
    [`GET ${BILLING}/transactions/[invoiceId]/pdf`]: {},
    [`GET /api${ACCOUNT}/alerts`]: {},
    [`PATCH /api${ACCOUNT}/alerts`]: { input: { upTo: 1 } },
    [`GET /api${ACCOUNT}/certificates/[certificateId]`]: {},
    [`POST /api${ACCOUNT}/certificates`]: {
      query: { filename: "certificate.pdf" },
      input: PDF,
    },
    ...actions(`${ACCOUNT}/settings`, {
      saveSettings: { name: "Test Account", paypalMerchantId: "DEMSELLER2345" },
      deleteAccount: { confirmName: "Another name" },
    }),
    ...actions(`${ACCOUNT}/users`, {
      addUser: { ...PERSON, role: "member" },
      inviteUser: { userId },
      changeRole: { userId, role: "member" },
      removeUser: { userId: ids.spareUserId },
      leaveAccount: {},
    }),
    ...actions(`${ACCOUNT}/sandbox`, {
      readSandboxPanel: null,
      runSandboxCommand: { kind: "set_expiry", methodId, month: 12, year: 2040 },
    }),
    ...actions(`${BILLING}/checkout`, {
      purchaseSubscription: { cycle: "monthly", seats: { meetings: 1 }, business: UNTAXED },
    }),
    ...actions(`${BILLING}/credits`, {
      buyCredits: { credits: 500, after: "none", paymentMethod: { id: methodId } },
    }),
    ...actions(`${BILLING}/resume-payment`, { resumePayment: { paymentMethod: { id: methodId } } }),
    ...actions(`${BILLING}/payments`, {
      continuePayment: { paymentId },
      abandonPayment: { paymentId },
    }),
    ...actions(`${BILLING}/seats`, {
      changeSeats: {
        seats: { meetings: 4 },
        release: { meetings: [userId] },
        assign: { meetings: [userId] },
      },
      payForSeats: { seats: { meetings: 4 } },
      changeCycle: { cycle: "annual" },
      cancelSubscription: {},
      assignSeat: { userId, product: "meetings" },
      unassignSeat: { userId, product: "meetings" },
      setAutoTopUp: { credits: 500, threshold: 10, monthlyCap: 100_000 },
      turnOffAutoTopUp: {},
    }),
    ...actions(`${BILLING}/payment-methods`, {
      addPaymentMethod: VISA,
      finishAddingMethod: { setupId: "unknown" },
      makeMethodPrimary: { methodId },
      removePaymentMethod: { methodId: ids.spareMethodId },
    }),
    ...actions(`${BILLING}/notifications`, {
      saveNotifications: { billingContacts: [PERSON.email], users: [{ userId, ...choices }] },
    }),
    ...actions(`${BILLING}/transactions`, {
      saveBusiness: { business: UNTAXED },
      saveBuyerDetails: { buyerDetails: "Order 1" },
      refundRenewal: { expectedTotal: 3600 },
    }),
  };
};

const staff = (ids: Ids): Record<string, Example> => {
  const { accountId, invoiceId, paymentId, emailId, endpointId, certificateId } = ids;
  const months = { from: "2026-01", to: "2026-12", currency: "USD" };
  const queues = ["certificates", "disputes", "failures", "payments", "refunds", "unpaid"];
  return {
    "layout /staff": {},
    "page /staff": { query: { search: "Test", status: "active", cursor: "" } },
    "page /staff/accounts/[accountId]": {},
    "page /staff/accounts/[accountId]/[list]": CURSOR,
    "page /staff/invoices/[invoiceId]": {},
    "page /staff/emails/[emailId]": {},
    "page /staff/revenue": { query: months },
    ...Object.fromEntries(queues.map((queue) => [`page /staff/${queue}`, CURSOR])),
    "page /staff/check": {},
    "page /staff/import": {},
    "page /staff/api-keys": {},
    "page /staff/webhooks": {},
    "page /staff/webhooks/[endpointId]": CURSOR,
    "GET /staff/certificates/[certificateId]": {},
    "GET /staff/invoices/[invoiceId]/pdf": {},
    "GET /staff/revenue/export": { query: { ...months, report: "mrr", format: "csv" } },
    "GET /api/staff/waiting": {},
    "POST /api/staff/import": { query: { run: "dry", encoding: "utf-8" }, input: "name,email" },
    ...actions("/staff/actions", {
      extendGrace: { accountId, days: 3 },
      grantCredits: { accountId, credits: 100 },
      setPrices: { accountId, prices: { meetings: { monthly: 1000 } } },
      replaceAdministrator: { accountId: ids.spareAccountId, ...PERSON },
      refundRenewal: { accountId, expectedTotal: 3600 },
      refundInvoice: { invoiceId, amount: 100 },
      markInvoicePaid: { invoiceId, paidWith: "Bank transfer" },
      reviewCertificate: { certificateId, decision: "reject", reason: "It has expired." },
      recheckPayment: paymentId,
      settleUnknownPayment: { paymentId, outcome: "paid", reference: "ch_unknown" },
      reviewDispute: { reference: "unknown", status: "won" },
      retryRefund: { refundId: "unknown" },
      markRefundReviewed: { refundId: "unknown" },
      retryEmail: emailId,
      discardEmail: emailId,
      replayDelivery: "unknown",
      discardDelivery: "unknown",
      retryJob: 999_999,
      discardJob: 999_999,
      retryAccount: accountId,
      runCheck: null,
      createApiKey: { name: "Test key" },
      revokeApiKey: "unknown",
      createEndpoint: { url: "http://127.0.0.1:1/other" },
      switchEndpoint: { endpointId, enabled: false },
      deleteEndpoint: "unknown",
    }),
  };
};

/** Who may use each entrance, by its name. */
export function rulesFor(ids: Ids): Record<string, Rule> {
  const examples: Record<Audience, Record<string, Example>> = {
    anyone: { ...anyone(ids), [`layout ${BILLING}`]: {} },
    user: { "page /": {}, "page /accounts": {} },
    member: {
      [`layout ${ACCOUNT}`]: {},
      [`page ${ACCOUNT}`]: {},
      [`GET /api${ACCOUNT}/standing`]: {},
    },
    administrator: administrator(ids),
    staff: staff(ids),
    key: {
      "GET /api/metrics": {},
      "POST /api/webhooks/[provider]": { input: { id: "evt_unsigned" }, answers: "refused" },
      "GET /api/v1/[[...path]]": {},
      "POST /api/v1/[[...path]]": {},
      "PUT /api/v1/[[...path]]": { answers: "refused" },
      "PATCH /api/v1/[[...path]]": { answers: "refused" },
      "DELETE /api/v1/[[...path]]": { answers: "refused" },
    },
  };
  return Object.fromEntries(
    Object.entries(examples).flatMap(([audience, named]) =>
      Object.entries(named).map(([name, example]) => [
        name,
        { ...example, audience, params: { ...ids, ...example.params } },
      ]),
    ),
  ) as Record<string, Rule>;
}
