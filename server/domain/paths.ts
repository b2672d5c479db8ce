/** Where an account's pages are. Links in pages, emails and provider redirects all come from here. */
export function accountPaths(accountId: string) {
  const home = `/accounts/${accountId}`;
  const billing = `${home}/billing`;
  return {
    home,
    users: `${home}/users`,
    activity: `${home}/activity`,
    settings: `${home}/settings`,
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
