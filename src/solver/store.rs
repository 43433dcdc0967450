//! A table of texts on disk, which may forget or garble any of them.
//!
//! `entries` is a log that only grows. `index` is a sparse hash table of places in the log, so
//! nothing is loaded at start-up and each operation is a few system calls. There are no locks:
//! a kill, a full disk or a second run can lose an entry, and no more.

use std::fs::{self, File};
use std::io::{self, Seek, Write};
use std::os::unix::fs::FileExt;
use std::path::Path;
use std::sync::Mutex;
use xxhash_rust::xxh3::xxh3_64;

const BUCKETS: u64 = 1 << 15;
const SLOTS_IN_BUCKET: usize = 16;

/// A slot holds the hash of the key (8 bytes), and the entry's offset (4) and length (4).
const SLOT_BYTES: usize = 16;
type Bucket = [[u8; SLOT_BYTES]; SLOTS_IN_BUCKET];

/// A longer log is emptied by the next run.
const LOG_BYTES: u64 = 512 << 20;
/// Reading a proof can take 35 times its size, and a forged one must not use up the memory.
const ENTRY_BYTES: usize = 4 << 20;

pub struct Store {
    index: File,
    entries: File,
    /// Threads share the position in `entries`, and would pick the same free slot.
    writing: Mutex<()>,
}

impl Store {
    pub fn open(folder: &Path) -> io::Result<Store> {
        fs::create_dir_all(folder)?;
        let mut readable = File::options();
        readable.read(true).create(true);
        let index = readable.clone().write(true).open(folder.join("index"))?;
        let entries = readable.append(true).open(folder.join("entries"))?;
        // Writing to a pipe in the place of a file would block.
        if !index.metadata()?.is_file() || !entries.metadata()?.is_file() {
            return Err(io::ErrorKind::InvalidInput.into());
        } else if entries.metadata()?.len() > LOG_BYTES {
            index.set_len(0)?;
            entries.set_len(0)?;
        }
        Ok(Store { index, entries, writing: Mutex::new(()) })
    }

    pub fn get(&self, key: &str) -> Option<String> {
        let hash = xxh3_64(key.as_bytes());
        let bucket = self.bucket(hash).ok()?;
        let mut slots = bucket.iter().map(decode);
        let (_, offset, length) = slots.find(|slot| slot.0 == hash)?;
        let mut entry = vec![0; Some(length as usize).filter(|&it| it <= ENTRY_BYTES)?];
        self.entries.read_exact_at(&mut entry, offset.into()).ok()?;
        String::from_utf8(entry).ok()
    }

    pub fn put(&self, key: &str, entry: &str) -> io::Result<()> {
        let too_large = |_| io::ErrorKind::FileTooLarge;
        if entry.len() > ENTRY_BYTES {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        let length = u32::try_from(entry.len()).map_err(too_large)?;
        let _alone = self.writing.lock();
        let mut log = &self.entries;
        log.write_all(entry.as_bytes())?;
        let offset = log.stream_position()?.saturating_sub(length.into());
        let offset = u32::try_from(offset).map_err(too_large)?;

        let hash = xxh3_64(key.as_bytes());
        let bucket = self.bucket(hash)?;
        let holding = |hash| bucket.iter().position(|slot| decode(slot).0 == hash);
        let evicted = (hash / BUCKETS) as usize % SLOTS_IN_BUCKET;
        let slot = holding(hash).or_else(|| holding(0)).unwrap_or(evicted);
        let place = bucket_offset(hash) + (slot * SLOT_BYTES) as u64;
        self.index.write_all_at(&encode(hash, offset, length), place)
    }

    /// Past the end of the file all slots are free.
    fn bucket(&self, hash: u64) -> io::Result<Bucket> {
        let mut bucket = Bucket::default();
        let bytes = bucket.as_flattened_mut();
        self.index.read_at(bytes, bucket_offset(hash))?;
        Ok(bucket)
    }
}

fn bucket_offset(hash: u64) -> u64 {
    hash % BUCKETS * size_of::<Bucket>() as u64
}

fn encode(hash: u64, offset: u32, length: u32) -> [u8; SLOT_BYTES] {
    (u128::from(hash) | u128::from(offset) << 64 | u128::from(length) << 96).to_le_bytes()
}

fn decode(slot: &[u8; SLOT_BYTES]) -> (u64, u32, u32) {
    let bits = u128::from_le_bytes(*slot);
    (bits as u64, (bits >> 64) as u32, (bits >> 96) as u32)
}
