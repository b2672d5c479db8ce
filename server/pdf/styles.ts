import type { TextStyle } from "./typeset";

export const COLORS = { ink: "#171b26", muted: "#5f6370", hairline: "#e4e4e7" };

export const BODY: TextStyle = { size: 9, weight: "regular", color: COLORS.ink };
export const STRONG: TextStyle = { ...BODY, weight: "bold" };
export const MUTED: TextStyle = { ...BODY, color: COLORS.muted };
export const SMALL: TextStyle = { ...MUTED, size: 8 };
export const HEADLINE: TextStyle = { ...STRONG, size: 13 };
export const TITLE: TextStyle = { ...STRONG, size: 22 };
