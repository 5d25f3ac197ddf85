; Without this file an editor falls back on that of another Prolog grammar, which does not fit this one.

; Comments get the editor's colours for TODO and the like.
([(line_comment) (block_comment)] @injection.content
  (#set! injection.language "comment"))
