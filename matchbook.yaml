version: 1
root: suites
expectations: expectations

checkers:
  # A second front end: Clippy without its own lints. It prints types with their full paths, so the wording differs.
  clippy:
    command: [clippy-driver, -A, "clippy::all"]
    match: codes
