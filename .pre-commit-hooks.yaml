- id: parrot-lint
  name: parrot-lint
  description: Check Parrot's C and PIR against pdd07
  # pre-commit names every file, vendored ones too.
  entry: parrot-lint --force-exclude
  language: node
  files: &sources (?i)(\.(c|h|pmc|ops|y|l|pir|pasm|pod|pl|pm|t)|_(c|h|pmc|pir|pasm|pl|pm)\.in|(^|/)makefiles/[^/]+\.in)$
  # It has threads of its own, and one run gives one report.
  require_serial: true

- id: parrot-lint-fix
  name: parrot-lint --fix
  description: Apply parrot-lint's safe fixes, then report what remains
  entry: parrot-lint --force-exclude --fix
  language: node
  files: *sources
  require_serial: true
