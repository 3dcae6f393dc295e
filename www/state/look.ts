// How the page looks: its theme, its motion, and the large form for a projector.

import { computed, signal } from "@preact/signals";
import { DARK, LIGHT, STRONG } from "../stage/theme";

/** Present lays the page out for at least this many pixels, and then magnifies it to fill the screen. */
const SLIDE = { width: 800, height: 600 };

/** What the browser says about the device and the user's settings. `shell/device.ts` keeps this up to date. */
export const device = {
  size: signal(SLIDE),
  fontSize: signal(16),
  isDark: signal(false),
  wantsContrast: signal(false),
};
export const reducedMotion = signal(false);
export const printing = signal(false);
export const presenting = signal(false);

/** The theme that the user has chosen on the page. Until then, the device decides. */
const choseDark = signal<boolean | undefined>(undefined);

export const theme = computed(() => {
  if (printing.value) return LIGHT;
  const plain = (choseDark.value ?? device.isDark.value) ? DARK : LIGHT;
  return presenting.value || device.wantsContrast.value ? STRONG[plain.name] : plain;
});

export function toggleTheme(): void {
  choseDark.value = theme.value.name !== "dark";
}

/** The factor by which the user has enlarged text in the browser. Lengths that are set by script must grow with it. */
export const textScale = computed(() => (presenting.value ? 1 : Math.max(1, device.fontSize.value / 16)));

/** The factor by which Present magnifies the page. */
export const magnification = computed(() => {
  if (!presenting.value || printing.value) return 1;
  const { width, height } = device.size.value;
  return Math.max(1, Math.min(width / SLIDE.width, height / SLIDE.height));
});
