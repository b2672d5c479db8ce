import type { SearchParams } from "@/server/web/pages";

export type StaffPageProps<Params = unknown> = {
  params: Promise<Params>;
  searchParams: Promise<SearchParams>;
};
