- id: joli
  name: joli
  description: Format Prolog
  language: node
  # --filter skips what is ignored, and what only shares an extension with Prolog.
  entry: joli --write --filter
  files: '\.((?i:pl|plt|pro|prolog)|lgt|logtalk|P|ecl|yap|ypp|chr|cpl)$'
  require_serial: true
