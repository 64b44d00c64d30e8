/** Has {@code RestClient}, {@code RestTemplate}, {@code WebClient} and {@code @HttpExchange} clients use typed-codec. */
@NullMarked
package dev.typedcodec.spring.client;

import org.jspecify.annotations.NullMarked;
