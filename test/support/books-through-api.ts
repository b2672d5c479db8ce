import { handleApiRequest } from "../../server/api/handle-request";

const LISTS = ["users", "invoices", "payment-methods", "sms", "activity"];

async function get(path: string): Promise<{ data: { id: string }[] }> {
  const headers = { authorization: `Bearer ${process.env.PERSEAT_API_KEY}` };
  const response = await handleApiRequest(
    new Request(`http://localhost/api/v1${path}`, { headers }),
  );
  if (!response.ok) throw new Error(`${path} answered ${response.status}`);
  return response.json();
}

/** The answers about every account, by path. */
export async function readBooksThroughApi(): Promise<Record<string, unknown>> {
  const accounts = await get("/accounts");
  const answers: Record<string, unknown> = { "/accounts": accounts };
  for (const { id } of accounts.data) {
    const paths = [
      ...LISTS.map((list) => `/accounts/${id}/${list}`),
      `/sandbox/accounts/${id}/charges`,
    ];
    for (const path of paths) answers[path] = await get(path);
  }
  return answers;
}
