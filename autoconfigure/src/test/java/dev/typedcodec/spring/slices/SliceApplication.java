package dev.typedcodec.spring.slices;

import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** What the test slices of this package look for. */
@SpringBootConfiguration
@EnableAutoConfiguration
class SliceApplication {}
