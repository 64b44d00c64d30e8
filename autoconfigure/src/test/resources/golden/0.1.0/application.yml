version: &version 1.10
golden:
  names:
    kebab-case: a
    camelCase: b
    snake_case: c
    UPPER-CASE: d
    import: e
    hidden: f
  texts:
    - NO
    - *version
    - 01234
    - "#fff"
    - "*/5 * * * * *"
    - "null"
    - ""
    - Zürich 東京
    - café
    - v${version}
    - ${absent:fallback}
    - \${literal}
  scalars:
    hex: 0xFF
    rate: 3e-4
    price: 19.90
    enabled: on
    levels: [very-high, Very_High, low]
    id: 123e4567-e89b-12d3-a456-426614174000
    at: 2026-01-02T03:04:05+01:00
    uri: https://example.org/a?b=c
  converted:
    durations: [10s, PT1H, 250]
    seconds: 90
    period: 1y6m
    size: 5MB
    kilobytes: 2
    charset: utf-8
    address: 127.0.0.1
    locale: de_CH
    resource: classpath:banner.txt
    day: 02.01.2026
    parts: a,b;c
    colour: 1/2/3
    bean.max-size: 7
  lists:
    indexed: [1, 2]
    commas: 64, 32
    flow: "[8, 4]"
    replaced: [9, 9, 9]
  labels:
    a.b: dotted
    "[c/d]": bracketed
    read:orders: colon
    NO: norway
  standard: &standard
    host: a
    port: 1
  servers:
    - *standard
    - <<: *standard
      port: 2
    - "{host: c, port: 3}"
  extra:
    list: [x, y]
  optimizers:
    tuned.lr: 0.01
    tagged: {lr: 0.1, type: sgd}
    untagged: {lr: 0.2, momentum: 0.9}
    changed: {type: adam, beta: 0.5}
  emptied:
    text: lower
    list: [1]
    map: {a: b}
    number: 1
    server: *standard
    optimizer: {type: sgd, lr: 1}
  token: s3cret
  legacy: allowed by the annotation
---
golden:
  lists.replaced: [5]
  optimizers.changed: {type: sgd, lr: 0.3}
  emptied:
    text:
    list: []
    map: {}
    number: null
    server: {}
    optimizer: {}
---
spring.config.activate.on-profile: other
golden.token: of another profile
