import { QueryClient } from "@tanstack/react-query";
import { useState } from "react";

/** A cache that ends with the screen. A failure, even for want of a network, is reported at once. */
export function useOwnQueryClient(): QueryClient {
  const [client] = useState(
    () =>
      new QueryClient({
        defaultOptions: {
          queries: { retry: false, networkMode: "always", refetchOnWindowFocus: false },
        },
      }),
  );
  return client;
}
