export function certificatesPath(accountId: string): string {
  return `/api/accounts/${accountId}/certificates`;
}
