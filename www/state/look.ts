// How the page looks: its theme, its motion, and the large form for a projector.

import { computed, signal } from "@preact/signals";
import { DARK, LIGHT, STRONG } from "../stage/theme";

/** A presentation is laid out for at least this many pixels, and magnified to fill the screen. */
const SLIDE = { width: 800, height: 600 };

/** What the browser says of the device and the user's wishes. The shell keeps it up to date. */
export const device = {
  size: signal(SLIDE),
  fontSize: signal(16),
  isDark: signal(false),
  wantsContrast: signal(false),
};
export const reducedMotion = signal(false);
export const printing = signal(false);
export const presenting = signal(false);

const choseDark = signal<boolean | undefined>(undefined);

export const theme = computed(() => {
  if (printing.value) return LIGHT;
  const plain = (choseDark.value ?? device.isDark.value) ? DARK : LIGHT;
  return presenting.value || device.wantsContrast.value ? STRONG[plain.name] : plain;
});

export function toggleTheme(): void {
  choseDark.value = theme.value.name !== "dark";
}

/** How much larger than usual the user wants text. Lengths that are set by script must grow with it. */
export const textScale = computed(() => (presenting.value ? 1 : Math.max(1, device.fontSize.value / 16)));

export const magnification = computed(() => {
  if (!presenting.value || printing.value) return 1;
  const { width, height } = device.size.value;
  return Math.max(1, Math.min(width / SLIDE.width, height / SLIDE.height));
});
