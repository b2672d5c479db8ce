import type { Config } from "tailwindcss";

/** A colour whose light and dark values are in app/globals.css, with its named companions. */
function token(name: string, ...companions: string[]): Record<string, string> {
  return {
    DEFAULT: `var(--${name})`,
    ...Object.fromEntries(companions.map((part) => [part, `var(--${name}-${part})`])),
  };
}

const config: Config = {
  content: ["./app/**/*.tsx", "./components/**/*.{ts,tsx}"],
  theme: {
    extend: {
      colors: {
        background: token("background"),
        foreground: token("foreground"),
        card: token("card"),
        popover: token("popover"),
        muted: token("muted", "foreground"),
        accent: token("accent"),
        border: token("border", "strong"),
        input: token("input"),
        ring: token("ring"),
        link: token("link"),
        primary: token("primary", "foreground", "hover", "soft"),
        destructive: token("destructive", "soft", "solid"),
        success: token("success", "soft"),
        warning: token("warning", "soft"),
        info: token("info", "soft"),
      },
      fontFamily: {
        sans: ["var(--font-geist-sans)", "system-ui", "sans-serif"],
      },
      boxShadow: {
        control: "0 1px 2px rgb(16 24 40 / 0.06)",
        card: "0 1px 2px rgb(16 24 40 / 0.04)",
        overlay: "0 16px 40px -8px rgb(16 24 40 / 0.2), 0 4px 10px -4px rgb(16 24 40 / 0.1)",
      },
    },
  },
};

export default config;
