version: 1
root: suites
expectations: expectations

checkers:
  # Clippy's own lints are switched off, which leaves a second front end that must agree with rustc.
  clippy:
    command: [clippy-driver, -A, "clippy::all"]
