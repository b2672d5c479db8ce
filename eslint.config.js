import nextVitals from "eslint-config-next/core-web-vitals";
import nextTypeScript from "eslint-config-next/typescript";

/** A folder of server/ may import from its own row and from earlier rows, never from later ones. */
const LAYERS = [
  ["domain"],
  ["platform"],
  ["gateways"],
  ["notifications"],
  ["accounts"],
  ["invoices"],
  ["payments"],
  ["subscriptions", "credits", "fees"],
  ["billing"],
  ["views"],
  ["operations"],
  ["pdf", "spreadsheets"],
  ["mail", "webhooks"],
  ["auth"],
  ["reports", "import", "check"],
  ["sandbox"],
  ["api"],
  ["worker"],
  ["startup"],
  ["web"],
  ["cli"],
];

const TESTS = ["**/*.test.{ts,tsx}", "test/**", "e2e/**"];

const layerZones = LAYERS.slice(0, -1).map((folders, row) => ({
  target: folders.map((folder) => `./server/${folder}`),
  from: LAYERS.slice(row + 1).flatMap((later) => later.map((folder) => `./server/${folder}`)),
  message: "Imports in server/ point to earlier layers only (see LAYERS in eslint.config.js).",
}));

const config = [
  {
    ignores: [
      ".next/**",
      "dist/**",
      ".perseat/**",
      "test-results/**",
      "playwright-report/**",
      "next-env.d.ts",
    ],
  },
  ...nextVitals,
  ...nextTypeScript,
  {
    rules: {
      "@typescript-eslint/no-explicit-any": "error",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
      "@typescript-eslint/consistent-type-imports": [
        "error",
        { fixStyle: "inline-type-imports", disallowTypeAnnotations: false },
      ],
      eqeqeq: ["error", "smart"],
    },
  },
  {
    files: ["server/**"],
    ignores: TESTS,
    rules: {
      "import/no-restricted-paths": [
        "error",
        { zones: [...layerZones, { target: "./server", from: ["./app", "./components"] }] },
      ],
    },
  },
  {
    files: ["server/**", "db/**", "emails/**", "client/**", "testing/**"],
    ignores: ["server/web/**"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "^next(-auth)?(/|$)",
              message: "Only server/web, app and components know Next.js.",
            },
            {
              regex: "^@/",
              message: "Use a relative import: this code also runs outside Next.js.",
            },
          ],
        },
      ],
    },
  },
  // Playwright's fixtures call a function named `use`, which is not React's.
  {
    files: [...TESTS, "testing/**"],
    rules: { "react-hooks/rules-of-hooks": "off", "@typescript-eslint/no-explicit-any": "off" },
  },
];

export default config;
