server:
  address: 127.0.0.1

spring:
  main:
    banner-mode: "off"
  mvc:
    problemdetails:
      enabled: true

logging:
  level:
    root: warn
    dev.typedcodec: info
    # It repeats, as a chain of exceptions, what the report of a failed start says.
    org.springframework.boot.web.server.servlet.context: error

springdoc:
  default-produces-media-type: application/json
  api-docs:
    enabled: true
  swagger-ui:
    enabled: true
    use-root-path: true
    disable-swagger-default-url: true
    try-it-out-enabled: true
