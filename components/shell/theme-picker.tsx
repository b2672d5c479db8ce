"use client";

import { Monitor, Moon, Sun } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useHydrated } from "@/components/forms/use-hydrated";
import { type Theme, THEME_COOKIE, THEMES } from "./theme";

const CHOICES = {
  system: { label: "System", icon: <Monitor aria-hidden /> },
  light: { label: "Light", icon: <Sun aria-hidden /> },
  dark: { label: "Dark", icon: <Moon aria-hidden /> },
};

const YEAR_SECONDS = 365 * 24 * 60 * 60;

// In a cookie, so that the server sends every later page in the right colours.
function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  document.cookie = `${THEME_COOKIE}=${theme}; Path=/; Max-Age=${YEAR_SECONDS}; SameSite=Lax`;
}

export function ThemePicker({ initial }: { initial: Theme }): ReactNode {
  const [chosen, setChosen] = useState(initial);
  const hydrated = useHydrated();
  return (
    <div
      role="radiogroup"
      aria-label="Theme"
      className="flex items-center justify-between py-1 pr-1 pl-2.5"
    >
      <span aria-hidden>Theme</span>
      <div className="bg-muted flex rounded-md border p-0.5">
        {THEMES.map((theme) => (
          <span
            key={theme}
            className="text-muted-foreground has-checked:bg-card has-checked:text-foreground has-checked:ring-input relative grid h-7 w-8 place-items-center rounded-sm has-checked:ring-1 [&>svg]:size-3.5"
          >
            <input
              type="radio"
              name="theme"
              aria-label={CHOICES[theme].label}
              title={CHOICES[theme].label}
              checked={theme === chosen}
              disabled={!hydrated}
              onChange={() => {
                setChosen(theme);
                applyTheme(theme);
              }}
              className="absolute inset-0 cursor-pointer appearance-none rounded-sm"
            />
            {CHOICES[theme].icon}
          </span>
        ))}
      </div>
    </div>
  );
}
