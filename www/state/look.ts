// How the page looks: its theme, its motion, and the large form for a projector.

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { DARK, LIGHT, STRONG } from "../stage/theme";

/** A presentation is laid out for at least this many pixels, and magnified to fill the screen. */
const SLIDE = { width: 800, height: 600 };

const DEFAULT_FONT_SIZE = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);

function media(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener("change", () => {
    matches.value = list.matches;
  });
  return matches;
}

export const reducedMotion = media("(prefers-reduced-motion: reduce)");
export const presenting = signal(false);

/** Browsers differ in which of the two they tell a page before they lay it out for paper. */
const onPaper = media("print");
const isAboutToPrint = signal(false);
addEventListener("beforeprint", () => (isAboutToPrint.value = true));
addEventListener("afterprint", () => (isAboutToPrint.value = false));
export const printing = computed(() => onPaper.value || isAboutToPrint.value);

const systemIsDark = media("(prefers-color-scheme: dark)");
const wantsContrast = media("(prefers-contrast: more), (forced-colors: active)");
const choseDark = signal<boolean | undefined>(undefined);

export const theme = computed(() => {
  if (printing.value) return LIGHT;
  const plain = (choseDark.value ?? systemIsDark.value) ? DARK : LIGHT;
  return presenting.value || wantsContrast.value ? STRONG[plain.name] : plain;
});

export function toggleTheme(): void {
  choseDark.value = theme.value.name !== "dark";
}

const fitting = (): number => Math.max(1, Math.min(innerWidth / SLIDE.width, innerHeight / SLIDE.height));
const slideZoom = signal(fitting());
addEventListener("resize", () => (slideZoom.value = fitting()));

/** How much larger than usual the user wants text. Lengths that are set by script must grow with it. */
export const textScale = computed(() => (presenting.value ? 1 : Math.max(1, DEFAULT_FONT_SIZE / 16)));

export const magnification = computed(() => (presenting.value && !printing.value ? slideZoom.value : 1));

/** Where full screen is refused, as in a frame or on some phones, the page still fills its window. */
export function present(isOn: boolean): void {
  presenting.value = isOn;
  const change = isOn
    ? document.documentElement.requestFullscreen?.()
    : document.fullscreenElement && document.exitFullscreen();
  change?.catch(() => {});
}

document.addEventListener("fullscreenchange", () => {
  if (!document.fullscreenElement) presenting.value = false;
});
