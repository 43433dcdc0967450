//! A cache saves the solver's work, and never changes a verdict.

use super::super::backend::Backend;
use super::super::cache::Cache;
use super::*;

struct Fixture {
    mock: Mock,
    cache: TempDir,
}

impl Fixture {
    fn new(script: &str) -> Fixture {
        let (mock, cache) = (Mock::new(script), TempDir::new().unwrap());
        Fixture { mock, cache }
    }

    fn honest() -> Fixture {
        Fixture::new(&format!("exec {REAL_CVC5}"))
    }

    fn solver(&self, options: Options) -> Arc<Solver> {
        let options = Options { no_cache: false, ..options };
        Solver::with_cache(&options, Some(self.cache.path().into())).unwrap()
    }

    /// Asks a true and a false goal, and tells whether that started the solver.
    #[track_caller]
    fn run_starts_solver(&self) -> bool {
        let before = self.mock.starts();
        let solver = self.solver(self.mock.options());
        assert_eq!(ask(&solver, &true_goal()), Verdict::Certified);
        assert_eq!(ask(&solver, &false_goal()), Verdict::Refuted);
        self.mock.starts() > before
    }

    fn is_empty(&self) -> bool {
        fs::read_dir(self.cache.path()).unwrap().next().is_none()
    }
}

#[test]
fn a_second_run_starts_no_solver() {
    let fixture = Fixture::honest();
    assert!(fixture.run_starts_solver());
    assert!(!fixture.run_starts_solver());
}

#[test]
fn a_second_run_knows_the_version() {
    let fixture = Fixture::honest();
    let description = || {
        let solver = fixture.solver(options(Choice::Z3));
        assert_eq!(ask(&solver, &true_goal()), Verdict::Certified);
        solver.description()
    };
    let first = description();
    assert!(first.starts_with("z3 "), "{first}");
    assert_eq!(description(), first);
}

#[test]
fn no_cache_reads_and_writes_nothing() {
    let fixture = Fixture::honest();
    let uncached = || {
        let folder = Some(fixture.cache.path().into());
        let solver = Solver::with_cache(&fixture.mock.options(), folder).unwrap();
        assert_eq!(ask(&solver, &true_goal()), Verdict::Certified);
    };
    uncached();
    assert!(fixture.is_empty());
    fixture.run_starts_solver();
    uncached();
    assert_eq!(fixture.mock.starts(), 3);
}

#[test]
fn unsafe_mode_leaves_nothing_behind() {
    let fixture = Fixture::new(&dialogue("echo unsat", ":"));
    let believing = fixture.solver(Options { unsafe_mode: true, ..fixture.mock.options() });
    assert_eq!(ask(&believing, &false_goal()), Verdict::Trusted);
    assert!(fixture.is_empty());
}

#[test]
fn faults_are_not_remembered() {
    let fixture = Fixture::new(&format!("[ $START = 1 ] || exec {REAL_CVC5}"));
    assert_undecided(&fixture.solver(fixture.mock.options()), &true_goal(), "died");
    assert!(fixture.run_starts_solver());
}

#[test]
fn forged_entries_are_asked_again() {
    let fixture = Fixture::honest();
    let backend = Backend::select(&fixture.mock.options()).unwrap().unwrap();
    let cache = Cache::open(fixture.cache.path(), Some(&backend)).unwrap();
    let proof = start(&options(Choice::Builtin)).decide(&true_goal());

    cache.remember(&true_goal(), &proof);
    cache.remember(&false_goal(), &Answer::Refuted);
    assert!(!fixture.run_starts_solver());
    cache.remember(&true_goal(), &Answer::Refuted);
    assert!(fixture.run_starts_solver());
    cache.remember(&false_goal(), &proof);
    assert!(fixture.run_starts_solver());
    assert!(!fixture.run_starts_solver());
}

#[test]
fn an_entry_too_large_to_check_safely_is_a_miss() {
    let folder = tempfile::tempdir().unwrap();
    let store = crate::solver::store::Store::open(folder.path()).unwrap();
    let claiming = |megabytes: u32| {
        store.put("key", "proof").unwrap();
        let entries = fs::File::options().write(true).open(folder.path().join("entries"));
        entries.unwrap().set_len(64 << 20).unwrap();
        let mut index = fs::read(folder.path().join("index")).unwrap();
        let length = index.len() - 4;
        index[length..].copy_from_slice(&(megabytes << 20).to_le_bytes());
        fs::write(folder.path().join("index"), index).unwrap();
        store.get("key")
    };
    assert!(claiming(1).is_some());
    assert!(claiming(60).is_none());
}

#[test]
fn a_pipe_in_the_place_of_the_log_is_no_cache() {
    let folder = tempfile::tempdir().unwrap();
    let made = std::process::Command::new("mkfifo").arg(folder.path().join("entries")).status();
    assert!(made.unwrap().success());
    assert!(crate::solver::store::Store::open(folder.path()).is_err());
}

#[test]
fn damaged_files_are_mended() {
    let damages: [fn(&mut Vec<u8>); 3] = [
        |bytes| bytes.truncate(bytes.len() / 3),
        |bytes| bytes.fill(0xff),
        |bytes| bytes.iter_mut().for_each(|byte| *byte ^= 1),
    ];
    for file in ["goals-1/index", "goals-1/entries"] {
        for damage in damages {
            let fixture = Fixture::honest();
            fixture.run_starts_solver();
            let path = fixture.cache.path().join(file);
            let mut bytes = fs::read(&path).unwrap();
            damage(&mut bytes);
            fs::write(path, bytes).unwrap();
            assert!(fixture.run_starts_solver());
            assert!(!fixture.run_starts_solver());
        }
    }
}

#[test]
fn a_cache_that_cannot_be_written_only_costs_time() {
    let blocked = Fixture::honest();
    fs::write(blocked.cache.path().join("goals-1"), "not a folder").unwrap();
    assert!(blocked.run_starts_solver() && blocked.run_starts_solver());
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_only_costs_time() {
    let full = Fixture::honest();
    let folder = full.cache.path().join("goals-1");
    fs::create_dir(&folder).unwrap();
    std::os::unix::fs::symlink("/dev/full", folder.join("entries")).unwrap();
    assert!(full.run_starts_solver() && full.run_starts_solver());
}
