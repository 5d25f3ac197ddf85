- id: joli
  name: joli
  description: Format Prolog
  language: node
  # --filter skips Perl scripts, Qt projects and what joli.json ignores.
  entry: joli --write --filter
  files: '(?i)\.(pl|plt|pro|prolog)$'
  require_serial: true
