/** Before iOS 18.3, a tap outside leaves a popover open (WebKit bug 267688). So the page closes its menus itself. */
export function closeMenusOnOutsidePress(): void {
  document.body.addEventListener(
    "pointerdown",
    ({ target }) => {
      const menu = document.querySelector<HTMLElement>(":popover-open");
      // Its own button closes it with the click that follows.
      if (menu && target instanceof Element && !target.closest(`#${menu.id}, [popovertarget=${menu.id}]`))
        menu.hidePopover();
    },
    { capture: true },
  );
}
