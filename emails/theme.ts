export const COLORS = {
  ink: "#171b26",
  muted: "#5f6370",
  hairline: "#e4e4e7",
  page: "#f4f4f5",
  card: "#ffffff",
  accent: "#4450e0",
  danger: "#bd2430",
};

export const FONT_FAMILY =
  "-apple-system, BlinkMacSystemFont, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";
