//! Bytes by key, in IndexedDB.

use idb::{Database, DatabaseEvent, Factory, ObjectStore, ObjectStoreParams, Transaction, TransactionMode};
use js_sys::Array;
use wasm_bindgen::JsValue;
use web_sys::Blob;

use crate::ui::browser::bytes_of;

const NAME: &str = "tripartite";
const STORE: &str = "files";

#[derive(Clone, Copy, Debug, thiserror::Error)]
pub enum StorageError {
    #[error("this browser gives the page no storage")]
    Unavailable,
    #[error("this browser’s storage is full")]
    Full,
}

async fn open() -> Result<Database, idb::Error> {
    let mut request = Factory::new()?.open(NAME, Some(1))?;
    request.on_upgrade_needed(|event| {
        _ = event.database().map(|database| database.create_object_store(STORE, ObjectStoreParams::new()));
    });
    request.await
}

async fn begin(mode: TransactionMode) -> Result<(Transaction, ObjectStore), StorageError> {
    let begun = async {
        let database = open().await?;
        let transaction = database.transaction(&[STORE], mode)?;
        // It closes once the transaction is over.
        database.close();
        let store = transaction.object_store(STORE)?;
        Ok::<_, idb::Error>((transaction, store))
    };
    begun.await.or(Err(StorageError::Unavailable))
}

pub async fn read(key: &str) -> Result<Option<Vec<u8>>, StorageError> {
    let (_, store) = begin(TransactionMode::ReadOnly).await?;
    let value = async { store.get(JsValue::from(key))?.await }.await.or(Err(StorageError::Unavailable))?;
    // A blob can be made of either form in which a release has stored bytes.
    let Some(blob) = value.and_then(|value| Blob::new_with_blob_sequence(&Array::of1(&value)).ok()) else {
        return Ok(None);
    };
    Ok(bytes_of(&blob).await)
}

pub async fn write(key: &str, bytes: &Blob) -> Result<(), StorageError> {
    let (transaction, store) = begin(TransactionMode::ReadWrite).await?;
    store.put(bytes, Some(&key.into())).or(Err(StorageError::Full))?;
    // A browser that is out of room aborts the transaction.
    transaction.await.ok().filter(|result| result.is_committed()).map(|_| ()).ok_or(StorageError::Full)
}

pub async fn remove(is_unwanted: impl Fn(&str) -> bool) -> Result<(), StorageError> {
    let (_, store) = begin(TransactionMode::ReadWrite).await?;
    let removed = async {
        for key in store.get_all_keys(None, None)?.await? {
            if key.as_string().is_none_or(|key| is_unwanted(&key)) {
                store.delete(key)?.await?;
            }
        }
        Ok::<_, idb::Error>(())
    };
    removed.await.or(Err(StorageError::Unavailable))
}
