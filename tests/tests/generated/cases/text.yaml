# Text that Markdown, HTML or Rust would take for something else.
chip: text
registers:
  CTRL:
    address: 0x01
    doc: |
      Picks CELL[n] and GPIO<k>; see RESULT[9:5]. Has */ and "quotes" -- and *stars*...

          wait 5 ms, then read again
    fields:
      EN: { bits: 0, doc: "<script>a | b</script> https://example.com \u202E" }
