//! Wrappers of the browser's services: events, timers, the theme, downloads, the clipboard and element sizes.

use std::time::Duration;

use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, Event, EventTarget, HtmlAnchorElement, ResizeObserver, Url};

use crate::base::choice::Choice;
use crate::base::port::{PIECE_BYTES, next_task};
use crate::charts::drawing::{Size, Theme};

const THEME_KEY: &str = "tripartite-theme";

#[wasm_bindgen]
extern "C" {
    /// Tells the user why the page has stopped. The function is defined in index.html, so that it works even if the
    /// WebAssembly module does not.
    #[wasm_bindgen(js_name = explainFailure)]
    pub fn explain_failure(reason: &str);

    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    pub fn now_ms() -> f64;

    #[wasm_bindgen(js_namespace = performance)]
    fn measure(name: &str, options: &JsValue);

    #[wasm_bindgen(js_namespace = performance, js_name = clearMeasures)]
    fn clear_measures();
}

/// Adds an event listener that lasts for the life of the page.
pub fn listen(target: &EventTarget, event: &str, handler: impl Fn(Event) + 'static) {
    let handler = Closure::<dyn Fn(Event)>::new(handler).into_js_value();
    _ = target.add_event_listener_with_callback(event, handler.unchecked_ref());
}

/// A timeout that can be restarted. Starting it again cancels the action that was waiting.
#[derive(Clone, Copy, Default)]
pub struct Timer {
    /// Counts starts and stops. A timeout acts only if this has not changed since the timeout was set.
    generation: StoredValue<u32>,
    running: StoredValue<bool>,
}

impl Timer {
    pub fn start(self, delay: Duration, action: impl Fn() + 'static) {
        // A cleared timeout would leak its closure, so a superseded one runs and does nothing.
        let own_generation = self.generation.get_value().wrapping_add(1);
        self.generation.set_value(own_generation);
        self.running.set_value(true);
        let fire = move || {
            if self.generation.try_get_value() == Some(own_generation) {
                self.running.set_value(false);
                action();
            }
        };
        set_timeout(fire, delay);
    }

    pub fn stop(self) {
        self.generation.update_value(|generation| *generation = generation.wrapping_add(1));
        self.running.set_value(false);
    }

    pub fn is_running(self) -> bool {
        self.running.get_value()
    }
}

pub async fn sleep(delay: Duration) {
    let (wake, woken) = futures_channel::oneshot::channel();
    set_timeout(move || _ = wake.send(()), delay);
    _ = woken.await;
}

pub fn matches_media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// Returns a signal of the theme, which follows the system's theme until the user picks one.
pub fn theme() -> RwSignal<Theme> {
    const DARK: &str = "(prefers-color-scheme: dark)";
    let preferred = || {
        let stored =
            window().local_storage().ok().flatten().and_then(|storage| storage.get_item(THEME_KEY).ok().flatten());
        stored.and_then(|id| Theme::from_id(&id)).unwrap_or(if matches_media(DARK) {
            Theme::Dark
        } else {
            Theme::Light
        })
    };
    let theme = RwSignal::new(preferred());
    if let Ok(Some(query)) = window().match_media(DARK) {
        listen(&query, "change", move |_| theme.set(preferred()));
    }
    Effect::new(move || {
        _ = document().document_element().map(|root| root.set_attribute("data-theme", theme.get().id()))
    });
    theme
}

pub fn remember_theme(theme: Theme) {
    _ = window().local_storage().map(|storage| storage.map(|storage| storage.set_item(THEME_KEY, theme.id())));
}

pub fn download_blob(name: &str, blob: &Blob) {
    let (Ok(url), Ok(anchor)) = (Url::create_object_url_with_blob(blob), document().create_element("a")) else {
        return;
    };
    let anchor: HtmlAnchorElement = anchor.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    set_timeout(move || _ = Url::revoke_object_url(&url), Duration::from_secs(30));
}

pub fn download(name: &str, media_type: &str, text: &str) {
    let options = web_sys::BlobPropertyBag::new();
    options.set_type(media_type);
    if let Ok(blob) = Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &options) {
        download_blob(name, &blob);
    }
}

/// Copies bytes into a blob a piece at a time, so that a long copy does not block the page.
async fn blob_of(bytes: &[u8], media_type: &str) -> Option<Blob> {
    let pieces = js_sys::Array::new();
    let options = web_sys::BlobPropertyBag::new();
    for piece in bytes.chunks(PIECE_BYTES) {
        let piece = Blob::new_with_u8_array_sequence(&js_sys::Array::of1(&js_sys::Uint8Array::from(piece))).ok()?;
        pieces.push(&piece);
        next_task().await;
    }
    options.set_type(media_type);
    Blob::new_with_blob_sequence_and_options(&pieces, &options).ok()
}

/// Reads a blob a piece at a time. Returns `None` if the browser cannot read it.
pub async fn bytes_of(blob: &Blob) -> Option<Vec<u8>> {
    let mut bytes = Vec::with_capacity(blob.size() as usize);
    // A dropped folder has a size of zero and fails only when it is read, so at least one piece is always read.
    for start in (0..(blob.size() as usize).max(1)).step_by(PIECE_BYTES) {
        let piece = blob.slice_with_f64_and_f64(start as f64, (start + PIECE_BYTES) as f64).ok()?;
        bytes.extend(
            js_sys::Uint8Array::new(&wasm_bindgen_futures::JsFuture::from(piece.array_buffer()).await.ok()?).to_vec(),
        );
    }
    Some(bytes)
}

/// Saves bytes as a file, without blocking the page while they are copied.
pub async fn download_long(name: &str, media_type: &str, bytes: &[u8]) {
    blob_of(bytes, media_type).await.inspect(|blob| download_blob(name, blob));
}

/// Copies text to the clipboard, and returns whether it succeeded. Copying fails on plain HTTP and where permission is
/// denied.
pub async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && wasm_bindgen_futures::JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

/// Whether an event comes from within an element that a selector matches.
pub fn comes_from(event: &Event, selector: &str) -> bool {
    let element = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
    element.and_then(|element| element.closest(selector).ok().flatten()).is_some()
}

pub fn find<T: JsCast>(selector: &str) -> Option<T> {
    document().query_selector(selector).ok().flatten().map(JsCast::unchecked_into)
}

/// Tells profilers, and the benchmark, that some work which began at `started_ms` has ended.
pub fn report_timing(name: &str, started_ms: f64) {
    if let Ok(options) = js_sys::JSON::parse(&format!(r#"{{"start":{started_ms}}}"#)) {
        measure(name, &options);
        clear_measures();
    }
}

/// Returns a signal of a canvas's size, which is updated from the first layout until the component is removed.
pub fn observe_size(node: NodeRef<html::Canvas>) -> RwSignal<Size> {
    let size = RwSignal::new(Size::default());
    let watcher = StoredValue::new_local(None::<(ResizeObserver, Closure<dyn Fn()>)>);
    Effect::new(move || {
        let Some(element) = node.get() else { return };
        let measured = element.clone();
        let measure = Closure::<dyn Fn()>::new(move || {
            _ = size.try_set(Size::new(measured.client_width().into(), measured.client_height().into()))
        });
        if let Ok(observer) = ResizeObserver::new(measure.as_ref().unchecked_ref()) {
            observer.observe(&element);
            watcher.set_value(Some((observer, measure)));
        }
    });
    on_cleanup(move || {
        _ = watcher.try_with_value(|watcher| watcher.iter().for_each(|(observer, _)| observer.disconnect()))
    });
    size
}
