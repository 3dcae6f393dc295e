/**
 * Whether the page is in a sandboxed frame, where downloads and printing fail without a word. A page cannot ask what
 * its frame allows, but only a sandbox makes reading the cookies throw.
 */
export const isSandboxed = ((): boolean => {
  try {
    void document.cookie;
    return false;
  } catch {
    return true;
  }
})();
