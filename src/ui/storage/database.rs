//! Bytes by key, in IndexedDB.
//!
//! The bytes are stored as `Uint8Array`s, since WebKit's private mode refuses a `Blob`. They are stored in pieces, since
//! the browser copies each value on the page's thread. The first piece has the key itself, and the rest `key 1`, `key 2`
//! and so on. Release e7eb635 stored one `Blob` under the key, and that is read too.

use js_sys::{Array, Promise, Uint8Array};
use leptos::prelude::window;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, Event, IdbDatabase, IdbKeyRange, IdbObjectStore, IdbRequest, IdbTransactionMode};

use crate::base::port::PIECE_BYTES;
use crate::ui::browser::{bytes_of, listen};

const DATABASE: &str = "tripartite";
const STORE: &str = "files";

#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum StorageError {
    #[error("this browser gives the page no storage")]
    Unavailable,
    #[error("this browser’s storage is full")]
    Full,
}

/// Waits for a request's result. The handlers are the promise's own functions, so a late event finds them still there.
async fn result_of(request: &IdbRequest) -> Result<JsValue, JsValue> {
    let settled = Promise::new(&mut |resolve, reject| {
        request.set_onsuccess(Some(&resolve));
        request.set_onerror(Some(&reject));
    });
    JsFuture::from(settled).await?;
    request.result()
}

/// Begins a transaction. It stays open for as long as each request follows straight on the last.
async fn begin(mode: IdbTransactionMode) -> Result<IdbObjectStore, StorageError> {
    let begun = async {
        let request = window().indexed_db()?.ok_or(JsValue::NULL)?.open_with_u32(DATABASE, 1)?;
        listen(&request, "upgradeneeded", |event: Event| {
            let database = event.target().and_then(|request| request.unchecked_into::<IdbRequest>().result().ok());
            _ = database.map(|database| database.unchecked_into::<IdbDatabase>().create_object_store(STORE));
        });
        let database: IdbDatabase = result_of(&request).await?.unchecked_into();
        let transaction = database.transaction_with_str_and_mode(STORE, mode)?;
        // The database closes once the transaction is over.
        database.close();
        transaction.object_store(STORE)
    };
    begun.await.or(Err(StorageError::Unavailable))
}

/// Makes changes in one transaction, so that either all are kept or none is.
async fn change(changes: impl AsyncFnOnce(&IdbObjectStore) -> Result<(), JsValue>) -> Result<(), StorageError> {
    let store = begin(IdbTransactionMode::Readwrite).await?;
    let transaction = store.transaction();
    let committed = JsFuture::from(Promise::new(&mut |resolve, reject| {
        transaction.set_oncomplete(Some(&resolve));
        transaction.set_onabort(Some(&reject));
    }));
    if changes(&store).await.is_err() {
        _ = transaction.abort();
    }
    // A browser that is out of room aborts the transaction.
    committed.await.map(|_| ()).or(Err(StorageError::Full))
}

fn piece_key(key: &str, index: usize) -> JsValue {
    if index == 0 { key.into() } else { format!("{key} {index}").into() }
}

fn delete_pieces(store: &IdbObjectStore, key: &str) -> Result<IdbRequest, JsValue> {
    store.delete(&IdbKeyRange::bound(&key.into(), &format!("{key} ~").into())?.into())
}

pub async fn read(key: &str) -> Result<Option<Vec<u8>>, StorageError> {
    let store = begin(IdbTransactionMode::Readonly).await?;
    let mut bytes = Vec::new();
    for index in 0.. {
        let value = async { result_of(&store.get(&piece_key(key, index))?).await };
        let value = value.await.or(Err(StorageError::Unavailable))?;
        if let Some(whole) = value.dyn_ref::<Blob>() {
            return Ok(bytes_of(whole).await);
        }
        let Some(piece) = value.dyn_ref::<Uint8Array>() else { break };
        bytes.extend(piece.to_vec());
    }
    Ok(Some(bytes).filter(|bytes| !bytes.is_empty()))
}

pub async fn write(key: &str, bytes: &[u8]) -> Result<(), StorageError> {
    change(async |store| {
        delete_pieces(store, key)?;
        for (index, piece) in bytes.chunks(PIECE_BYTES).enumerate() {
            result_of(&store.put_with_key(&Uint8Array::from(piece), &piece_key(key, index))?).await?;
        }
        Ok(())
    })
    .await
}

pub async fn remove(key: &str) -> Result<(), StorageError> {
    change(async |store| delete_pieces(store, key).map(|_| ())).await
}

/// Removes every piece whose key is unwanted.
pub async fn remove_where(is_unwanted: impl Fn(&str) -> bool) -> Result<(), StorageError> {
    change(async |store| {
        for key in result_of(&store.get_all_keys()?).await?.unchecked_into::<Array>() {
            if key.as_string().is_none_or(|key| is_unwanted(&key)) {
                store.delete(&key)?;
            }
        }
        Ok(())
    })
    .await
}
