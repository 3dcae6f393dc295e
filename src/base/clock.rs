//! A monotonic clock on every platform. `Instant` does not exist in a browser.

/// Seconds since some fixed moment.
#[cfg(not(all(target_arch = "wasm32", feature = "wasm")))]
pub(crate) fn now() -> f64 {
    use std::{sync::LazyLock, time::Instant};

    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed().as_secs_f64()
}

/// Seconds since some fixed moment.
#[cfg(all(target_arch = "wasm32", feature = "wasm"))]
pub(crate) fn now() -> f64 {
    use wasm_bindgen::JsCast;

    thread_local! {
        // Looked up on the global object, because a worker has no `window`.
        static PERFORMANCE: web_sys::Performance =
            js_sys::Reflect::get(&js_sys::global(), &"performance".into())
                .expect("the global object can be read")
                .unchecked_into();
    }
    PERFORMANCE.with(web_sys::Performance::now) / 1000.0
}
