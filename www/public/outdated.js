// Gives a browser that is too old a message in place of the page. Such a browser may not even parse the page's script,
// so this one is separate, is copied as it is, and uses only syntax that every browser knows.

// `popover` is the newest need in Safari, `subgrid` in Chrome, and `zoom` in Firefox.
if (
  !(
    "popover" in document.documentElement &&
    "zoom" in document.documentElement.style &&
    CSS.supports("grid-template-columns", "subgrid")
  )
) {
  const message = document.createElement("p");
  message.className = "message";
  message.setAttribute("role", "alert");
  message.textContent =
    "This browser is too old for Relayline, which needs at least Safari 17, Firefox 126, or Chrome or Edge 117. " +
    "On an iPhone or iPad, every browser needs iOS 17 or later. Please update, or use another device.";
  document.body.replaceChild(message, document.getElementById("app"));
}
