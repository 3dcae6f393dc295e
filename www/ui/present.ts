import { presenting } from "../state/look";

/**
 * Starts or stops Present. Where full screen is refused, as in a frame or on some phones, the page still fills its window. Leaving full screen
 * does not end the talk, since the browser takes Escape for that even where it was meant for a dialog.
 */
export function present(isOn: boolean): void {
  presenting.value = isOn;
  const change = isOn
    ? document.documentElement.requestFullscreen?.()
    : document.fullscreenElement && document.exitFullscreen();
  change?.catch(() => {});
}
