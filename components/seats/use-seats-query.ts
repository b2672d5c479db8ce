import {
  keepPreviousData,
  QueryClient,
  useQuery,
  type UseQueryResult,
} from "@tanstack/react-query";
import { fetchJson } from "@/components/forms/fetch-json";
import { accountPaths } from "@/server/domain/paths";

// Nothing is kept once a dialog has closed: an amount must never be shown from an earlier visit.
const client = new QueryClient({
  defaultOptions: { queries: { gcTime: 0, retry: false, networkMode: "always" } },
});

/** Reads one of the routes under the Seats page. A null query asks for nothing. */
export function useSeatsQuery<Data>(
  accountId: string,
  route: "preview" | "people" | "payment-options",
  query: Record<string, string> | null,
): UseQueryResult<Data> {
  const url = `${accountPaths(accountId).seats}/${route}?${new URLSearchParams(query ?? {})}`;
  return useQuery(
    {
      queryKey: [url],
      queryFn: ({ signal }) => fetchJson<Data>(url, { signal }),
      enabled: query !== null,
      placeholderData: keepPreviousData,
    },
    client,
  );
}
