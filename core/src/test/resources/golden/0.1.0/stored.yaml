format_version: 1
scalars:
  flag: true
  small: -128
  large: -9007199254740993
  single: 0.1
  precise: 3.0E-4
  endless: -.inf
  letter: é
  huge: 123456789012345678901234567890
  exact: 10.50
  id: "123e4567-e89b-12d3-a456-426614174000"
  link: "urn:example:a?b=c&d"
  locale: fr-CA
  blob:
    bytes: AAH+/w==
times:
  instant: "2026-03-01T08:00:00.120Z"
  offset: "2026-03-01T10:00:00+02:00"
  zoned: "2026-03-01T09:00:00+01:00[Europe/Paris]"
  local: "2026-03-01T10:00:00.5"
  day: "2024-02-29"
  time: "23:59:00"
  month: "2026-03"
  duration: PT1M30.5S
  period: P1Y2M3D
presence:
  nothing: null
  empty: null
  present: 7
  given: x
  defaulted: 10
  none: []
texts:
  - plain
  - "NO"
  - "1.10"
  - "null"
  - " a, b "
  - "#x: [y]"
  - "<&>\"'\\%+="
  - "two\nlines\t"
  - "日本 😀"
days:
  - SUNDAY
  - MONDAY
grid:
  - - 1
    - 2
  - - 3
labels:
  a.b: dotted
  empty: ""
  team: core
  "x [1]=": odd
names:
  "7": seven
steps:
  - type: pay-out
    amount: 0.10
  - type: repeat
    times: 2
    steps:
      - type: stop
figure:
  width: 3
  height: 4
