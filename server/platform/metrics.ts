import { sqlClient } from "./database";
import { DURATION_BUCKETS, requestCounts } from "./request-counts";

type Metric = {
  name: string;
  type: "gauge" | "counter" | "histogram";
  help: string;
  /** Each value follows the name and its own suffix or labels. */
  samples: [suffix: string, value: number | string][];
};

/** Each is one number about the whole installation, the same from every web process. */
const GAUGES = [
  [
    "perseat_due_accounts",
    "Accounts whose next billing event is due",
    "select count(*) from accounts where next_due_at <= now() and test_clock is null",
  ],
  [
    "perseat_billing_lag_seconds",
    "How long the oldest due account has waited",
    "select extract(epoch from now() - min(next_due_at)) from accounts where next_due_at <= now() and test_clock is null",
  ],
  [
    "perseat_stuck_accounts",
    "Accounts whose due events end in an error",
    "select count(*) from accounts where timeline_error is not null",
  ],
  [
    "perseat_payments_pending",
    "Payments whose outcome is not yet known",
    "select count(*) from payments where status = 'pending'",
  ],
  [
    "perseat_payments_needing_staff",
    "Payments whose outcome a person must look up",
    "select count(*) from payments where status = 'pending' and needs_staff",
  ],
  [
    "perseat_jobs_waiting",
    "Jobs that are due and not yet taken",
    "select count(*) from graphile_worker.jobs where run_at <= now() and locked_at is null and attempts < max_attempts",
  ],
  [
    "perseat_jobs_failing",
    "Jobs whose last attempt failed",
    "select count(*) from graphile_worker.jobs where last_error is not null",
  ],
] as const;

/** In Prometheus's text format. */
export async function renderMetrics(): Promise<string> {
  const metrics = [await accountsByStatus(), ...(await installationGauges()), ...processMetrics()];
  const lines = metrics.flatMap(({ name, type, help, samples }) => [
    `# HELP ${name} ${help}`,
    `# TYPE ${name} ${type}`,
    ...samples.map(([suffix, value]) => `${name}${suffix} ${value}`),
  ]);
  return `${lines.join("\n")}\n`;
}

async function accountsByStatus(): Promise<Metric> {
  const rows = await sqlClient()<{ status: string; count: string }[]>`
    select status, count(*) from accounts group by 1 order by 1`;
  return {
    name: "perseat_accounts",
    type: "gauge",
    help: "Accounts by status",
    samples: rows.map(({ status, count }) => [`{status="${status}"}`, count]),
  };
}

async function installationGauges(): Promise<Metric[]> {
  const columns = GAUGES.map(([name, , query]) => `(${query}) as ${name}`);
  const [row] = await sqlClient().unsafe(`select ${columns.join(", ")}`);
  return GAUGES.map(([name, help]) => ({
    name,
    help,
    type: "gauge",
    samples: [["", Number(row?.[name])]],
  }));
}

function processMetrics(): Metric[] {
  const { byStatus, within, seconds } = requestCounts;
  const buckets: Metric["samples"] = DURATION_BUCKETS.map((bound, index) => [
    `_bucket{le="${bound === Infinity ? "+Inf" : bound}"}`,
    within[index] ?? 0,
  ]);
  return [
    {
      name: "perseat_http_requests_total",
      type: "counter",
      help: "Requests that this process has answered",
      samples: [...byStatus].map(([status, count]) => [`{status="${status}"}`, count]),
    },
    {
      name: "perseat_http_request_duration_seconds",
      type: "histogram",
      help: "How long this process took to answer",
      samples: [...buckets, ["_sum", seconds], ["_count", within.at(-1) ?? 0]],
    },
    {
      name: "process_resident_memory_bytes",
      type: "gauge",
      help: "Resident memory of this process",
      samples: [["", process.memoryUsage.rss()]],
    },
  ];
}
