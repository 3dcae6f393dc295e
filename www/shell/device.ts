// Tells `state/look.ts` what the browser says about the device, and sets the colours of the theme on the document.

import { effect } from "@preact/signals";
import { createMeasure } from "../stage/painters/canvas";
import { device, magnification, presenting, printing, reducedMotion, theme } from "../state/look";
import { measure } from "../state/picture";

function follow(query: string, tell: (matches: boolean) => void): void {
  const list = matchMedia(query);
  tell(list.matches);
  list.addEventListener("change", () => tell(list.matches));
}

/** Before it prints, a browser changes the media query, fires an event, or does both. Either sign counts. */
function followPrinting(): void {
  const signs = { media: false, event: false };
  const tell = (sign: Partial<typeof signs>): void => {
    Object.assign(signs, sign);
    printing.value = signs.media || signs.event;
  };
  follow("print", (media) => tell({ media }));
  addEventListener("beforeprint", () => tell({ event: true }));
  addEventListener("afterprint", () => tell({ event: false }));
}

function applyLook(): void {
  const { name, agents: _, isBold: __, ...colours } = theme.value;
  const { style } = document.documentElement;
  style.colorScheme = name;
  style.setProperty("--magnification", `${magnification.value}`);
  document.documentElement.toggleAttribute("data-presenting", presenting.value);
  for (const [key, colour] of Object.entries(colours)) {
    style.setProperty(`--${key.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`, colour);
  }
}

export function followDevice(): void {
  follow("(prefers-reduced-motion: reduce)", (matches) => (reducedMotion.value = matches));
  follow("(prefers-color-scheme: dark)", (matches) => (device.isDark.value = matches));
  follow("(prefers-contrast: more), (forced-colors: active)", (matches) => (device.wantsContrast.value = matches));
  followPrinting();
  device.fontSize.value = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const takeSize = (): unknown => (device.size.value = { width: innerWidth, height: innerHeight });
  takeSize();
  addEventListener("resize", takeSize);
  measure.value = createMeasure();
  document.fonts.addEventListener("loadingdone", () => (measure.value = createMeasure()));
  effect(applyLook);
}
