/** Where an account's pages are. Links in pages, emails and provider redirects all come from here. */
export function accountPaths(accountId: string) {
  const home = `/accounts/${accountId}`;
  const billing = `${home}/billing`;
  return {
    home,
    users: `${home}/users`,
    activity: `${home}/activity`,
    settings: `${home}/settings`,
    mailbox: `${home}/sandbox/mailbox`,
    billing,
    seats: `${billing}/seats`,
    checkout: `${billing}/checkout`,
    credits: `${billing}/credits`,
    smsLog: `${billing}/sms-log`,
    resumePayment: `${billing}/resume-payment`,
    paymentMethods: `${billing}/payment-methods`,
    notifications: `${billing}/notifications`,
    transactions: `${billing}/transactions`,
    invoice: (invoiceId: string): string => `${billing}/transactions/${invoiceId}`,
    invoicePdf: (invoiceId: string): string => `${billing}/transactions/${invoiceId}/pdf`,
    /** Shows how a payment stands, and lets the customer finish one that waits for them. */
    payment: (paymentId: string): string => `${billing}/payments/${paymentId}`,
  };
}

export const staffPaths = {
  accounts: "/staff",
  account: (accountId: string): string => `/staff/accounts/${accountId}`,
  invoice: (invoiceId: string): string => `/staff/invoices/${invoiceId}`,
  invoicePdf: (invoiceId: string): string => `/staff/invoices/${invoiceId}/pdf`,
  email: (emailId: string): string => `/staff/emails/${emailId}`,
  revenue: "/staff/revenue",
  revenueExport: "/staff/revenue/export",
  certificates: "/staff/certificates",
  certificate: (certificateId: string): string => `/staff/certificates/${certificateId}`,
  unpaid: "/staff/unpaid",
  payments: "/staff/payments",
  disputes: "/staff/disputes",
  refunds: "/staff/refunds",
  failures: "/staff/failures",
  waiting: "/api/staff/waiting",
  check: "/staff/check",
  import: "/staff/import",
  importUpload: "/api/staff/import",
  apiKeys: "/staff/api-keys",
  webhooks: "/staff/webhooks",
  endpoint: (endpointId: string): string => `/staff/webhooks/${endpointId}`,
};
