import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { fetchJson } from "@/components/forms/fetch-json";
import type { Quote } from "@/server/domain/types";
import type { Failure } from "@/server/web/action-result";
import { useOwnQueryClient } from "./use-own-query-client";

export type LiveQuote = {
  quote: Quote | null;
  /** Why the server would not price it. */
  failure: Failure | null;
  /** The quote is still the one for the previous choices. */
  isUpdating: boolean;
  /** Asks again, and answers whether the order can be bought. */
  refresh: () => Promise<boolean>;
};

/** The server's price for what `url` describes. `first` is what the page was drawn with. */
export function useQuote(url: string, first: Quote | null): LiveQuote {
  const [firstUrl] = useState(url);
  const query = useQuery(
    {
      queryKey: [url],
      queryFn: ({ signal }) => fetchJson<Quote>(url, { signal }),
      initialData: (url === firstUrl && first) || undefined,
      refetchOnMount: false,
      placeholderData: keepPreviousData,
    },
    useOwnQueryClient(),
  );
  return {
    quote: query.data ?? null,
    failure: (query.error?.cause as Failure | undefined) ?? null,
    isUpdating: query.isPlaceholderData,
    refresh: async () => (await query.refetch({ cancelRefetch: false })).isSuccess,
  };
}
