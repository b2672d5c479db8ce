import { listPeople } from "@/server/views/people";
import { administratorRoute } from "@/server/web/routes";

export const GET = administratorRoute(({ account, query }) => listPeople(account.id, query));
